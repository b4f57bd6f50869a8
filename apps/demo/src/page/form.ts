// The settings: a control for each row of the table of options, under the question that it answers.
import { type Command, headings, type OptionRow, optionsOf } from "@sdi/run";
import { namesColumns } from "../choices/choices.js";
import { labelOf, sentence } from "../choices/wording.js";
import type { Choices, Setup } from "../messages.js";
import { button, find, make, refill } from "./element.js";
import { idOf, widgetFor } from "./widgets.js";

type Change = (change: Choices) => void;

/** Joins are set in the list of files, and the main roles above the table's columns. */
function hasControl(row: OptionRow): boolean {
  return row.type !== "files" && !(row.heading === "question" && namesColumns(row));
}

/** Returns the function that makes the form show a set-up. Each command's controls are built when it is first shown. */
export function settingsForm(change: Change): (setup: Setup, choices: Choices) => void {
  let built: { readonly command: Command; readonly show: (setup: Setup) => void } | undefined;
  return (setup, choices) => {
    if (built?.command !== setup.command) built = { command: setup.command, show: buildFolds(setup.command, change) };
    built.show(setup);
    for (const radio of find("commands").querySelectorAll("input")) radio.checked = radio.value === setup.command;
    for (const part of document.querySelectorAll<HTMLElement>("[data-commands]")) {
      part.hidden = !part.dataset.commands?.split(" ").includes(setup.command);
    }
    showChosen(setup, choices, change);
  };
}

function buildFolds(command: Command, change: Change): (setup: Setup) => void {
  const rows = optionsOf(command).filter(hasControl);
  const folds = Object.entries(headings).map(([heading, title]) => {
    const fields = rows.filter((row) => row.heading === heading).map((row) => buildField(row, change));
    const count = make("span", { className: "badge" });
    const open = fields.some(({ row }) => row.required || (heading === "question" && row.common));
    const summary = make("summary", {}, title, " ", count);
    return { fields, count, element: make("details", { open }, summary, ...fields.map((field) => field.element)) };
  });
  find("settings").replaceChildren(...folds.map(({ element }) => element));
  return (setup) => {
    for (const { fields, count, element } of folds) {
      for (const field of fields) {
        field.element.hidden = !setup.offered.includes(field.row.name);
        field.show(setup.options[field.row.name], setup);
      }
      // A fold must not hide that something in it is in force.
      const set = fields.filter(({ row }) => setup.options[row.name] !== undefined).length;
      Object.assign(count, { hidden: set === 0, textContent: `${set} set` });
      element.hidden = fields.every((field) => field.element.hidden);
    }
  };
}

function buildField(row: OptionRow, change: Change) {
  const { parts, show } = widgetFor(row, (value) => change({ options: { [row.name]: value } }));
  const help = make(
    "small",
    { id: `${idOf(row)}-help` },
    sentence(row.help),
    row.default ? ` Default: ${row.default}.` : "",
  );
  const element = make("div", { id: `${idOf(row)}-field`, className: "field" }, ...parts, help);
  element.querySelector(`#${idOf(row)}`)?.setAttribute("aria-describedby", help.id);
  return { row, element, show };
}

/** Lists the user's own choices, also those that do not apply now. A press on one leaves it to the guess again. */
function showChosen({ options }: Setup, choices: Choices, change: Change): void {
  const made = Object.entries(choices.options).filter(([, value]) => value !== undefined);
  const forget = (label: string, names: string[]): HTMLElement =>
    button(label, () => change({ options: Object.fromEntries(names.map((name) => [name, undefined])) }));
  const chips = made.flatMap(([name, value]) => {
    if (value === null) return [];
    const applies = name in options;
    const label = labelOf(name, value) + (applies ? "" : " (does not apply now)");
    return Object.assign(forget(`${label} ×`, [name]), { className: applies ? "" : "aside", title: "Undo" });
  });
  const all = made.map(([name]) => name);
  refill(find("chosen"), [...chips, forget("Undo all", all)]);
  find("chosen-field").hidden = made.length === 0;
}

/** Puts the cursor where an option is set: on its control, or else on the roles above the table's columns. */
export function reveal(option: string): void {
  const id = { command: "commands", join: "more-files" }[option] ?? `${idOf({ name: option })}-field`;
  const place = document.getElementById(id) ?? find("preview");
  for (const fold of document.querySelectorAll("details")) fold.open ||= fold.contains(place);
  place.scrollIntoView({ block: "center" });
  const controls = [...place.querySelectorAll<HTMLInputElement>("input, select, textarea, summary")];
  const current = controls.find(({ value, checked }) => checked || value === option);
  (current ?? controls[0])?.focus();
}
