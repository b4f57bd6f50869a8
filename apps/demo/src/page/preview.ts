import { type OptionRow, optionsOf } from "@sdi/run";
import { namesColumns } from "../choices/choices.js";
import { labelOf, sentence } from "../choices/wording.js";
import type { Setup } from "../messages.js";
import { find, make, refill } from "./element.js";

/** The roles that a column may be given. The common ones are always there, since one may take the place of another. */
export function rolesOf({ command, offered }: Setup): OptionRow[] {
  return optionsOf(command).filter((row) => namesColumns(row) && (row.common || offered.includes(row.name)));
}

/** Shows the table's first rows under a menu for each column's role, in a fold whose title sums up the roles. */
export function showPreview(
  { columns, rows }: Setup,
  roles: readonly OptionRow[],
  assign: (column: string, role: OptionRow | undefined) => void,
): void {
  find("table").hidden = columns.length === 0;
  const menus = columns.map(({ name, role, used }) => {
    const options = roles.map((row) => new Option(row.label, row.name));
    const none = new Option(used && !role ? "Automatic" : "Not used", "");
    const menu = make("select", { ariaLabel: `Role of ${name}` }, none, ...options);
    menu.value = role ?? "";
    menu.onchange = () => assign(name, roles[menu.selectedIndex - 1]);
    return menu;
  });
  const row = (tag: "th" | "td", content: (j: number) => (Node | string)[]): HTMLElement =>
    make("tr", {}, ...columns.map(({ used }, j) => make(tag, { className: used ? "" : "unused" }, ...content(j))));
  const head = make(
    "thead",
    {},
    row("th", (j) => [columns[j].name]),
    row("td", (j) => [menus[j], make("small", {}, columns[j].reason)]),
  );
  const body = (columns[0]?.cells ?? []).map((_, i) => row("td", (j) => [columns[j].cells[i]]));
  refill(find("preview"), [head, make("tbody", {}, ...body)]);
  const summary = [...roles.map(({ name }) => name), undefined].flatMap((role) => {
    const holders = columns.filter((column) => (role ? column.role === role : !column.used)).map(({ name }) => name);
    return holders.length > 0 ? labelOf(role ?? "Not used", holders) : [];
  });
  find("roles").textContent = summary.join(" · ");
  find("size").textContent = `${rows.toLocaleString("en")} rows. Change any role that is wrong.`;
  find("role-help").replaceChildren(
    ...roles.flatMap(({ label, help }) => [make("dt", {}, label), make("dd", {}, sentence(help))]),
  );
}

/** Opens the table while something is to be settled, and folds it afterwards unless the user is at work in it. */
export function foldPreview(settled: boolean): void {
  const fold = find<HTMLDetailsElement>("table");
  fold.open = !settled || (fold.open && fold.contains(document.activeElement));
}
