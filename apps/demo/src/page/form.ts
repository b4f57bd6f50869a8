import type { Offers } from "../messages.js";
import { type Choices, typedNumber, type Value } from "../options/choices.js";
import { applies, type Control, type ControlName, controlNames, controls, sections } from "../options/controls.js";
import { isRole } from "../options/roles.js";
import { button, find, make, refill } from "./element.js";

type Change = (value: Value) => void;

/** A control's markup, and how to make it show a value. */
interface Widget {
  readonly parts: readonly Node[];
  show(value: Value, offers: Offers): void;
}

/** Builds the form from the table of controls, and returns the function that makes it show the choices. */
export function buildForm(
  change: (name: ControlName, value: Value) => void,
  mend: () => void,
): (choices: Choices, offers: Offers) => void {
  const fields = controlNames.map((name) => {
    const control: Control = controls[name];
    const { parts, show } = widget(name, control, (value) => change(name, value));
    const help = make("small", { id: `${name}-help` }, control.help);
    const element = make("div", { id: `${name}-field`, className: "field" }, ...parts, help);
    element.querySelector(`#${name}`)?.setAttribute("aria-describedby", help.id);
    return { name, section: control.section, element, show };
  });
  const folds = Object.entries(sections).map(([section, title]) => {
    const own = fields.filter((field) => field.section === section);
    const count = make("span", { className: "badge" });
    const element = title ? make("details", {}, make("summary", {}, title, " ", count)) : make("div");
    element.append(...own.map((field) => field.element));
    if (section === "mend")
      element.append(button("Download the recalibrated table", mend), make("p", { id: "gain", role: "status" }));
    return { own, count, element };
  });
  find("settings").append(...folds.map(({ element }) => element));

  return (choices, offers) => {
    for (const { name, element, show } of fields) {
      element.hidden = !applies(name, choices);
      show(choices[name], offers);
    }
    for (const { own, count, element } of folds) {
      const shown = own.filter((field) => !field.element.hidden);
      // A fold must not hide that something in it is in force.
      const set = shown.filter(({ name }) => choices[name] !== undefined).length;
      Object.assign(count, { hidden: set === 0, textContent: `${set} set` });
      element.hidden = shown.length === 0;
    }
  };
}

/** Puts the cursor where an option is set: on its control, the table's roles, or else the choice of a task. */
export function reveal(name: string, choices: Choices): void {
  const own = isRole(name) ? "preview" : `${name}-field`;
  const place = (applies(name, choices) && document.getElementById(own)) || find("tasks");
  place.closest("details")?.setAttribute("open", "");
  place.scrollIntoView({ block: "center" });
  place.querySelector<HTMLElement>("input, select, textarea")?.focus({ preventScroll: true });
}

function widget(id: string, { label, input }: Control, change: Change): Widget {
  const caption = make("label", { htmlFor: id }, label);
  if (input.kind === "toggle") {
    const box = make("input", { id, type: "checkbox" });
    box.onchange = () => change(box.checked ? (input.on ?? true) : undefined);
    return { parts: [ticked(box, label)], show: (value) => Object.assign(box, { checked: value !== undefined }) };
  }
  if (input.kind === "select") {
    const menu = make("select", { id });
    menu.onchange = () =>
      change(menu.value === "false" && input.menu !== "forecasts" ? false : menu.value || undefined);
    const show = (value: Value, { forecasts }: Offers): void => {
      const entries =
        input.menu === "forecasts" ? [["", "None"], ...named(forecasts, value)] : Object.entries(input.menu);
      menu.replaceChildren(...entries.map(([key, text]) => new Option(text, key)));
      menu.value = String(value ?? "");
    };
    return { parts: [caption, menu], show };
  }
  if (input.kind === "checks") {
    const group = make("div", { id, className: "checks", role: "group", ariaLabel: label });
    const show = (value: Value, { models }: Offers): void => {
      const chosen: readonly string[] = Array.isArray(value) ? value : [];
      const boxes = (input.menu === "models" ? named(models, value) : Object.entries(input.menu)).map(([key, text]) => {
        const next = chosen.includes(key) ? chosen.filter((other) => other !== key) : [...chosen, key];
        const onchange = (): void => change(next.length > 0 ? next : undefined);
        return ticked(make("input", { type: "checkbox", value: key, checked: chosen.includes(key), onchange }), text);
      });
      refill(group, boxes);
    };
    return { parts: [make("b", {}, label), group], show };
  }
  const { kind, placeholder } = input;
  const box = kind === "lines" ? make("textarea", { rows: 2 }) : make("input");
  Object.assign(box, { id, placeholder, spellcheck: false, inputMode: kind === "number" ? "decimal" : "text" });
  const read = (): Value => {
    const text = box.value.trim();
    if (text === "") return undefined;
    if (kind === "lines") return text.split(/\s*\n\s*/);
    return kind === "number" ? typedNumber(text) : text;
  };
  let shown: Value;
  box.onchange = () => {
    shown = read();
    change(shown);
  };
  // What the user has typed, or is typing, stays as it is unless something else changes the option.
  const show = (value: Value): void => {
    if (!Object.is(value, shown)) box.value = [value ?? ""].flat().join("\n");
    shown = value;
  };
  return { parts: [caption, box], show };
}

function ticked(box: HTMLInputElement, label: string): HTMLElement {
  return make("label", { className: "check" }, box, label);
}

/** A menu of names. Those that are chosen stay on it even if the table has lost them, so that they can be undone. */
function named(names: readonly string[], chosen: Value): string[][] {
  return [...new Set([...names, ...[chosen ?? []].flat().map(String)])].map((name) => [name, name]);
}
