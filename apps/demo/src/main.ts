import type { Command } from "@sdi/run";
import { examples } from "./examples.js";
import type { Download } from "./messages.js";
import { onDropped } from "./page/drop.js";
import { button, find } from "./page/element.js";
import { fromTexts, onChosen } from "./page/files.js";
import { playground } from "./page/playground.js";
import { copyCommand } from "./page/results.js";
import { Session } from "./session.js";

const session = new Session();

find("commands").onchange = ({ target }) => session.chooseCommand((target as HTMLInputElement).value as Command);
find("form").onsubmit = (event) => event.preventDefault();
onDropped((files) => session.open(files));
for (const id of ["file", "folder"]) onChosen(find(id), (files) => session.open(files));
for (const id of ["add-file", "join"]) onChosen(find(id), (files) => session.add(files, id === "join"));
find("use-pasted").onclick = () => session.open(fromTexts({ "pasted.csv": find<HTMLTextAreaElement>("pasted").value }));
for (const example of [...examples, playground]) {
  find("examples").append(button(example.title, () => session.openExample(example)));
}

find("playground").oninput = () => session.slide();
find("stop").onclick = () => session.stop();
find("copy").onclick = copyCommand;
find("download-data").onclick = () => session.saveData();
for (const control of document.querySelectorAll<HTMLElement>("[data-download]")) {
  control.onclick = () => session.download(control.dataset.download as Download);
}
const groups = find<HTMLSelectElement>("group");
groups.onchange = () => session.chooseGroup(groups.selectedIndex > 0 ? groups.selectedIndex - 1 : undefined);

// A phone also reports a resize when its address bar slides away, which changes only the height.
let width = innerWidth;
let timer: ReturnType<typeof setTimeout> | undefined;
addEventListener("resize", () => {
  if (innerWidth === width) return;
  width = innerWidth;
  clearTimeout(timer);
  timer = setTimeout(() => session.resize(), 150);
});

// Where the settings do not fit beside the answer, they start folded.
find<HTMLDetailsElement>("setup").open = matchMedia("(min-width: 861px)").matches;
session.openExample(examples[0]);
