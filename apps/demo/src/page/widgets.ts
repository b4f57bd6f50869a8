// A control for each type of option in the table.
import type { OptionValue } from "@sdi/core";
import type { OptionRow } from "@sdi/run";
import { namesIn } from "../choices/choices.js";
import { choiceLabel, valueText } from "../choices/wording.js";
import type { Setup } from "../messages.js";
import { make, refill } from "./element.js";

type Value = OptionValue | undefined;
type Change = (value: OptionValue | null) => void;

/** A control's markup, and how to make it show a value. */
export interface Widget {
  readonly parts: readonly Node[];
  show(value: Value, setup: Setup): void;
}

export function widgetFor(row: OptionRow, change: Change): Widget {
  if (row.type === "switch") return toggle(row, change);
  const input = inputFor(row, change);
  if (!row.alone) return { ...input, parts: [make("label", { htmlFor: idOf(row) }, row.label), ...input.parts] };
  // The box stands for the flag with no value.
  const box = toggle({ ...row, name: `${row.name}-on`, default: "off" }, change);
  const show = (value: Value, setup: Setup): void => {
    box.show(value !== undefined, setup);
    input.show(value === true ? undefined : value, setup);
  };
  return { parts: [...box.parts, ...input.parts], show };
}

export function idOf({ name }: Pick<OptionRow, "name">): string {
  return `option-${name}`;
}

function inputFor(row: OptionRow, change: Change): Widget {
  const words = row.choices ?? [];
  const columns = (setup: Setup): string[] => [...words, ...setup.columns.map(({ name }) => name)];
  if (row.type === "columns") return checks(row, columns, change);
  if (row.name === "models") return checks(row, ({ models }) => models, change);
  if (row.type === "column") return menu(row, columns, change);
  if (row.type === "forecast") return menu(row, ({ forecasts }) => forecasts, change);
  return row.choices && row.type !== "list" ? menu(row, () => words, change) : textBox(row, change);
}

function toggle(row: OptionRow, change: Change): Widget {
  const byDefault = row.default?.startsWith("on") ?? false;
  const box = make("input", { id: idOf(row), type: "checkbox" });
  box.onchange = () => change(box.checked === byDefault ? null : box.checked);
  const show = (value: Value): void => {
    box.checked = Boolean(value ?? byDefault);
  };
  return { parts: [make("label", { className: "check" }, box, row.label)], show };
}

/** A choice such as "quantile:ALPHA" brings a box for its number. */
function menu(row: OptionRow, namesFor: (setup: Setup) => readonly string[], change: Change): Widget {
  const select = make("select", { id: idOf(row) });
  const number = make("input", { id: `${idOf(row)}-number`, inputMode: "decimal" });
  const patternOf = (value: string): string | undefined =>
    row.choices?.find((choice) => choice.includes(":") && value.startsWith(choice.replace(/:.*/, ":")));
  select.onchange = number.onchange = () => {
    const withNumber = patternOf(select.value)?.replace(/:.*/, () => `:${typedNumber(number.value)}`);
    change(withNumber ?? (select.value || null));
  };
  const show = (value: Value, setup: Setup): void => {
    const text = valueText(value ?? "");
    const pattern = patternOf(text);
    const names = withChosen(namesFor(setup), pattern ?? value);
    const options = names.map((name) => new Option(row.choices?.includes(name) ? choiceLabel(name) : name, name));
    select.replaceChildren(new Option(row.default ? "default" : "none", ""), ...options);
    select.value = pattern ?? text;
    const hint = pattern && `its ${pattern.split(":")[1].toLowerCase().replace("alpha", "level, such as 0.05")}`;
    Object.assign(number, { hidden: !pattern, placeholder: hint, ariaLabel: `${row.label}: ${hint}` });
    if (document.activeElement !== number) number.value = pattern ? text.split(":")[1] : "";
  };
  return { parts: [select, number], show };
}

function checks(row: OptionRow, namesFor: (setup: Setup) => readonly string[], change: Change): Widget {
  const summary = make("summary");
  const group = make("div", { role: "group", ariaLabel: row.label });
  const show = (value: Value, setup: Setup): void => {
    const chosen = namesIn(value);
    summary.textContent = chosen.join(", ") || "choose…";
    const boxes = withChosen(namesFor(setup), value).map((name) =>
      make("input", { type: "checkbox", value: name, checked: chosen.includes(name) }),
    );
    group.onchange = () => {
      const ticked = boxes.filter((box) => box.checked).map((box) => box.value);
      change(ticked.length > 0 ? ticked : null);
    };
    refill(
      group,
      boxes.map((box) => make("label", { className: "check" }, box, box.value)),
    );
  };
  return { parts: [make("details", { id: idOf(row), className: "checks" }, summary, group)], show };
}

/** Lists, conditions and labels have one item on each line. */
function textBox(row: OptionRow, change: Change): Widget {
  const hasLines = ["list", "conditions", "labels"].includes(row.type);
  const box = hasLines ? make("textarea", { rows: 2 }) : make("input");
  const placeholder = hasLines ? `${row.valueName?.replace(",…", "")}, one on a line` : "";
  Object.assign(box, { id: idOf(row), placeholder, ariaLabel: row.label, spellcheck: false });
  if (row.type === "number") box.inputMode = "decimal";
  const read = (text: string): OptionValue => {
    const lines = text.split(/\s*\n\s*/);
    if (row.type === "labels") return Object.fromEntries(lines.map((line) => `${line}=`.split(/\s*=\s*/)));
    return hasLines ? lines : row.type === "number" ? typedNumber(text) : text;
  };
  let editing = false;
  box.oninput = () => {
    editing = true;
  };
  box.onchange = () => {
    editing = false;
    change(box.value.trim() === "" ? null : read(box.value.trim()));
  };
  const show = (value: Value = ""): void => {
    if (!editing || document.activeElement !== box) box.value = valueText(value, "\n");
  };
  return { parts: [box], show };
}

/** People also type 0,05 and 5%. Text that is no number stays text, so that the error can quote it. */
function typedNumber(text: string): number | string {
  const number = Number(text.trim().replace(",", ".").replace(/\s*%$/, "e-2") || Number.NaN);
  return Number.isFinite(number) ? number : text;
}

/** Names that are chosen stay on offer even if the table has lost them, so that they can be undone. */
function withChosen(names: readonly string[], chosen: Value): string[] {
  return [...new Set([...names, ...namesIn(chosen)])];
}
