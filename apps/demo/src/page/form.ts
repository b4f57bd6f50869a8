import type { ColumnDescription, ReadOptions } from "@sdi/io";
import { type Choices, defaultChoices, needsAlpha } from "../choices.js";
import { find } from "./find.js";

const form = (): HTMLFormElement => find("form");

function control(name: string): HTMLInputElement {
  return form().elements.namedItem(name) as HTMLInputElement;
}

/** Each choice is read from the controls that carry its name. */
export function readChoices(): Choices {
  const data = new FormData(form());
  const entries = Object.entries(defaultChoices).map(([name, usual]) => {
    if (Array.isArray(usual)) return [name, data.getAll(name)];
    return [name, typeof usual === "boolean" ? data.has(name) : (data.get(name) ?? "")];
  });
  return Object.fromEntries(entries);
}

export function readOptions(): ReadOptions {
  return Object.fromEntries(
    ["sheet", "decimal", "dateOrder"].map((name) => [name, control(name).value.trim() || undefined]),
  );
}

export function resetReadOptions(): void {
  for (const name of Object.keys(readOptions())) control(name).value = "";
}

/** Offers a table's columns, and sets every control. */
export function writeChoices(columns: readonly ColumnDescription[], choices: Choices): void {
  const named = (keep: (column: ColumnDescription) => boolean): string[] =>
    columns.filter(keep).map(({ name }) => name);
  const all = named(() => true);
  const free = ({ name }: ColumnDescription): boolean => name !== choices.outcome && name !== choices.model;
  offer("outcome", all);
  offer("time", all, { "": "The date column, if any", none: "The order of the file" });
  offer("model", all, { "": "None: a column for each forecast" });
  offerBaselines([choices.baseline].filter(Boolean));
  checkboxes(
    "forecasts",
    named((column) => free(column) && column.kind !== "time"),
    choices.forecasts,
  );
  checkboxes("by", named(free), choices.by);
  for (const [name, value] of Object.entries(choices)) {
    if (typeof value === "boolean") control(name).checked = value;
    else if (typeof value === "string") control(name).value = value;
  }
  showRelevant(choices);
}

/** Offers as the baseline the forecasts that are in play, and keeps the present one if it is among them. */
export function offerBaselines(names: readonly string[]): void {
  const { value } = control("baseline");
  offer("baseline", names, { "": "None: test all pairs" });
  control("baseline").value = names.includes(value) ? value : "";
}

export function showRelevant(choices: Choices): void {
  find("alpha-field").hidden = !needsAlpha(choices);
  find("sign-field").hidden = choices.score !== "quantile";
}

function offer(id: string, names: readonly string[], special: Readonly<Record<string, string>> = {}): void {
  const first = Object.entries(special).map(([value, text]) => new Option(text, value));
  find(id).replaceChildren(...first, ...names.map((name) => new Option(name, name)));
}

function checkboxes(name: string, values: readonly string[], chosen: readonly string[]): void {
  const labels = values.map((value) => {
    const box = Object.assign(document.createElement("input"), {
      type: "checkbox",
      name,
      value,
      checked: chosen.includes(value),
    });
    const label = Object.assign(document.createElement("label"), { className: "check" });
    label.append(box, value);
    return label;
  });
  find(name).replaceChildren(...labels);
}
