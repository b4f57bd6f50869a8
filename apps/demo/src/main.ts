import { reportStyle } from "@sdi/report/figures";
import { type Example, examples } from "./examples.js";
import { copyCommand, download } from "./page/downloads.js";
import { find } from "./page/find.js";
import { playground } from "./page/playground.js";
import { Session } from "./session.js";

const session = new Session();

function openExample(example: Example): void {
  session.open({ name: example.file, bytes: new Blob([example.csv()]), from: example });
}

function openFile(file: File | undefined): void {
  if (file) session.open({ name: file.name, bytes: file, from: "file" });
}

function openText(text: string): void {
  session.open({ name: "pasted.csv", bytes: new Blob([text]), from: "pasted" });
}

function listenToForm(): void {
  const form = find<HTMLFormElement>("form");
  for (const example of [...examples, playground]) {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: example.title });
    button.addEventListener("click", () => openExample(example));
    find("examples").append(button);
  }
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("change", ({ target }) => {
    const control = target as HTMLInputElement;
    if (control.name === "file") {
      openFile(control.files?.[0]);
      // The same file, once corrected, can then be chosen again.
      control.value = "";
    } else if (find("reading").contains(control)) session.read();
    else if (find("settings").contains(control)) session.change(control.name);
  });
  find("use-pasted").addEventListener("click", () => openText(String(new FormData(form).get("pasted"))));
}

/** A file can be dropped anywhere on the page. */
function listenToDrops(): void {
  const dragging = (on: boolean): boolean => document.body.classList.toggle("dragging", on);
  addEventListener("dragover", (event) => {
    if (dragging(event.dataTransfer?.types.includes("Files") ?? false)) event.preventDefault();
  });
  addEventListener("dragleave", () => dragging(false));
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    dragging(false);
    if (file) event.preventDefault();
    openFile(file);
  });
}

function listenToResults(): void {
  find("views").addEventListener("change", () => session.analyse());
  find("group").addEventListener("change", () => session.redraw());
  find("playground").addEventListener("input", () => session.slide());
  find("copy").addEventListener("click", () => copyCommand(find("command"), find("copy")));
  for (const button of document.querySelectorAll<HTMLElement>("[data-download]")) {
    button.addEventListener("click", () => session.shown && download(button.dataset.download ?? "", session.shown));
  }
  // A phone also reports a resize when its address bar slides away, which changes only the height.
  let width = innerWidth;
  let timer: ReturnType<typeof setTimeout> | undefined;
  addEventListener("resize", () => {
    if (innerWidth === width) return;
    width = innerWidth;
    clearTimeout(timer);
    timer = setTimeout(() => session.redraw(), 150);
  });
}

const sheet = new CSSStyleSheet();
sheet.replaceSync(reportStyle);
document.adoptedStyleSheets = [sheet];
listenToForm();
listenToDrops();
listenToResults();
openExample(examples[0]);
