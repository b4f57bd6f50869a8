import { spell } from "@sdi/core";
import type { Failure, Saved, View } from "../messages.js";
import { isComplete, labelOf, type Remedy, spelling } from "../options/mentions.js";
import { button, find, make } from "./element.js";
import { showPlayground } from "./playground.js";

type Follow = (remedy: Remedy) => void;

/** Figures are drawn at the size they are shown, so their text stays readable on a phone. */
export function figureWidth(): number {
  return Math.max(300, Math.min(760, find("about").clientWidth));
}

export function showView(view: View, group: number | undefined, command: string, follow: Follow): void {
  find("error").hidden = true;
  find("result").hidden = false;
  // Each flag is an element of its own, so that no line breaks after its hyphens.
  const parts = command.split(/(--[a-z-]+)/).map((part, i) => (i % 2 ? make("span", {}, part) : part));
  find("command").replaceChildren(...parts);
  const advice = remedyButtons(view.remedies, follow);
  find("advice").replaceChildren("Try:", ...advice);
  find("advice").hidden = advice.length === 0;
  const groups = find<HTMLSelectElement>("group");
  groups.replaceChildren(new Option("All groups"), ...view.groups.map((label) => new Option(label)));
  groups.selectedIndex = (group ?? -1) + 1;
  find("group-field").hidden = view.groups.length === 0;
  find("report").innerHTML = view.html;
  showPlayground(view.playground);
}

/** The last result is taken away, so that it cannot be mistaken for that of the new choices. */
export function showFailure(failure: Failure, follow: Follow, retry: () => void): void {
  const buttons = failure.code === "stopped" ? [button("Start again", retry)] : remedyButtons(failure.remedies, follow);
  const error = find("error");
  error.replaceChildren(sentence(failure), make("p", { className: "remedies", hidden: !buttons.length }, ...buttons));
  Object.assign(error, { className: `error ${failure.code}`, hidden: false });
  find("result").hidden = true;
  showPlayground("");
}

export function sentence({ phrase }: Failure): string {
  const text = spell(phrase, spelling);
  return `${text[0].toUpperCase()}${text.slice(1)}${text.endsWith(".") || text.endsWith("?") ? "" : "."}`;
}

/** A label that ends in dots leads to a control. Any other button does what it says. */
function remedyButtons(remedies: readonly Remedy[], follow: Follow): HTMLElement[] {
  const label = (remedy: Remedy): string => remedy.map(labelOf).join(", and ") + (remedy.every(isComplete) ? "" : "…");
  const distinct = new Map(remedies.map((remedy) => [label(remedy), remedy]));
  return [...distinct].map(([text, remedy]) => button(text, () => follow(remedy)));
}

export function save({ name, bytes }: Saved): void {
  const href = URL.createObjectURL(bytes);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Copies the command. Where the browser forbids that, it is selected for the user to copy. */
export async function copyCommand(): Promise<void> {
  try {
    await navigator.clipboard.writeText(find("command").textContent ?? "");
    find("copy").textContent = "Copied";
  } catch {
    getSelection()?.selectAllChildren(find("command"));
    find("copy").textContent = "Selected: copy it";
  }
  setTimeout(() => find("copy").replaceChildren("Copy command"), 2000);
}
