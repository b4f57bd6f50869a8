import type { Preview } from "../messages.js";
import type { Task } from "../options/choices.js";
import { type RoleName, roleNames, roles } from "../options/roles.js";
import { find, make, refill } from "./element.js";

/** Shows the table's first rows, under a menu for each column's role. */
export function showPreview(
  { columns, rows }: Preview,
  task: Task,
  assign: (column: string, role: RoleName | undefined) => void,
): void {
  const offered = roleNames.filter((role) => roles[role].tasks.includes(task));
  const menus = columns.map(({ name, role }) => {
    const options = offered.map((key) => new Option(roles[key].label, key));
    const menu = make("select", { ariaLabel: `Role of ${name}` }, new Option("Not used", ""), ...options);
    menu.value = role ?? "";
    menu.onchange = () => assign(name, offered[menu.selectedIndex - 1]);
    return menu;
  });
  const row = (tag: "th" | "td", content: (j: number) => (Node | string)[]): HTMLElement =>
    make("tr", {}, ...columns.map(({ role }, j) => make(tag, { className: role ?? "unused" }, ...content(j))));
  const head = make(
    "thead",
    {},
    row("th", (j) => [columns[j].name]),
    row("td", (j) => [menus[j], make("small", {}, columns[j].reason)]),
  );
  const body = columns[0].cells.map((_, i) => row("td", (j) => [columns[j].cells[i]]));
  find("table").hidden = false;
  refill(find("preview"), [head, make("tbody", {}, ...body)]);
  find("size").textContent =
    `${rows.toLocaleString("en")} rows. Check each column's role, and change any that is wrong.`;
  find("role-help").replaceChildren(
    ...offered.flatMap((key) => [make("dt", {}, roles[key].label), make("dd", {}, roles[key].help)]),
  );
}
