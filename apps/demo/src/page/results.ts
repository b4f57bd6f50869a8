import { labelOf, sentence } from "../choices/wording.js";
import type { Example } from "../examples.js";
import type { Looks, Notice, Remedy, Setup, View } from "../messages.js";
import { button, find, make } from "./element.js";
import { playground } from "./playground.js";

export type Follow = (remedy: Remedy) => void;

/** Figures are drawn at the size they are shown, so their text stays readable on a phone. */
export function figureSizes(): Omit<Looks, "group" | "playground"> {
  const room = find("first-screen").clientWidth;
  const width = Math.max(300, Math.min(760, room));
  // The style sheet puts the first figure beside the answer from this width on, in 6 parts of 11.
  const beside = matchMedia("(min-width: 1100px)").matches;
  return { width, figureWidth: beside ? Math.floor(((room - 24) * 6) / 11) : width, figureHeight: beside ? 440 : 280 };
}

/** Says whose data are in use, and takes away all that was shown of the earlier ones. */
export function showSource(title: string, example?: Example): void {
  find("source-name").textContent = title;
  find("about").textContent = example?.about ?? "";
  find("simulated").hidden = !example;
  find<HTMLDetailsElement>("examples-fold").open = Boolean(example);
  find("playground").hidden = example !== playground;
  for (const chip of find("examples").querySelectorAll("button")) {
    chip.ariaPressed = String(chip.textContent === example?.title);
  }
  for (const id of ["table", "problem", "guessed"]) find(id).hidden = true;
  showResult(false);
}

function showResult(shown: boolean): void {
  for (const part of document.querySelectorAll<HTMLElement>(".result")) part.hidden = !shown;
  find("download-error").hidden = true;
}

/** Each guess leads to the control that overrules it. */
export function showGuesses({ guesses }: Setup, follow: Follow): void {
  const items = guesses.map(({ option, value, reason }) => {
    const label = labelOf(option, value);
    const link = button(label, () => follow({ label, option }));
    return make("li", {}, link, ` – ${reason}`);
  });
  find("guesses").replaceChildren(...items);
  find("guessed").hidden = items.length === 0;
}

export function showView(view: View, group: number | undefined, follow: Follow): void {
  find("problem").hidden = true;
  showResult(true);
  const doubts = view.doubts.map((doubt) => make("div", { className: "doubt" }, ...noticeParts(doubt, follow)));
  find("doubts").replaceChildren(...doubts);
  find("answer").textContent = view.answer;
  find("figure").innerHTML = view.figure;
  find("advice").replaceChildren(...remedyButtons(view.remedies, follow));
  // Each flag is an element of its own, so that no line breaks after its hyphens.
  const parts = view.commandLine.split(/(--[a-z-]+)/).map((part, i) => (i % 2 ? make("span", {}, part) : part));
  find("command").replaceChildren(...parts);
  const groups = find<HTMLSelectElement>("group");
  groups.replaceChildren(new Option("All groups"), ...view.groups.map((label) => new Option(label)));
  groups.selectedIndex = (group ?? -1) + 1;
  find("group-field").hidden = view.groups.length === 0;
  find("report").innerHTML = view.details;
  if (view.lastRows) find("report").append(make("h2", {}, "The last rows"), make("pre", {}, view.lastRows));
}

/** The last result is taken away, so that it cannot be mistaken for that of the new choices. */
export function showFailure(failure: Notice, follow: Follow, ...further: HTMLElement[]): void {
  // A choice that is missing or does not fit is no fault in the data.
  const className = ["question", "invalid-option", "stopped"].includes(failure.code) ? "question" : "error";
  const problem = Object.assign(find("problem"), { className, hidden: false });
  problem.replaceChildren(...noticeParts(failure, follow));
  problem.lastElementChild?.append(...further);
  showResult(false);
  if (problem.getBoundingClientRect().top < 0) problem.scrollIntoView({ block: "center" });
}

function noticeParts({ message, remedies = [] }: Notice, follow: Follow): [string, HTMLElement] {
  return [sentence(message), make("p", { className: "buttons" }, ...remedyButtons(remedies, follow))];
}

function remedyButtons(remedies: readonly Remedy[], follow: Follow): HTMLElement[] {
  const distinct = new Map(remedies.map((remedy) => [remedy.label, remedy]));
  return [...distinct].map(([label, remedy]) => button(label, () => follow(remedy)));
}

export function showDownloadFailure({ message }: Notice): void {
  const note = Object.assign(find("download-error"), { textContent: sentence(message), hidden: false });
  note.scrollIntoView({ block: "nearest" });
}

export function save(file: File): void {
  const href = URL.createObjectURL(file);
  make("a", { href, download: file.name }).click();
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
