import { examples } from "./examples.js";
import type { Download } from "./messages.js";
import type { Task } from "./options/choices.js";
import { button, find } from "./page/element.js";
import { listenForFiles } from "./page/files.js";
import { playground } from "./page/playground.js";
import { copyCommand } from "./page/results.js";
import { Session } from "./session.js";

const session = new Session();

find("tasks").onchange = ({ target }) => session.chooseTask((target as HTMLInputElement).value as Task);
find("form").onsubmit = (event) => event.preventDefault();
listenForFiles(
  (files) => session.open(files.map((file) => [file.name, file])),
  (files, joined) => session.add(files, joined),
);
find("use-pasted").onclick = () =>
  session.open([["pasted.csv", new Blob([find<HTMLTextAreaElement>("pasted").value])]]);
for (const example of [...examples, playground]) {
  find("examples").append(button(example.title, () => session.openExample(example)));
}

find("playground").oninput = () => session.slide();
find("stop").onclick = () => session.stop();
find("copy").onclick = copyCommand;
find("download-table").onclick = () => session.saveTable();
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

session.openExample(examples[0]);
