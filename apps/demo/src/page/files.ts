import type { Source } from "../messages.js";
import { button, find, make, refill } from "./element.js";

/** Lists the user's files. With several, each can be taken away, or joined to the others for its columns. */
export function showFiles(files: readonly Source[], change: (files: readonly Source[]) => void): void {
  const items = files.map((file) => {
    const name = make("span", { className: "name" }, file.name);
    if (files.length === 1) return make("li", {}, name);
    const uses = [new Option("Holds forecasts"), new Option("Join: holds outcomes")];
    const use = make("select", { ariaLabel: `Use of ${file.name}` }, ...uses);
    use.selectedIndex = Number(file.joined);
    use.onchange = () => change(files.map((other) => (other === file ? { ...file, joined: !file.joined } : other)));
    const rest = files.filter((other) => other !== file);
    const remove = button("Remove", () => change(rest.length > 1 ? rest : [{ ...rest[0], joined: false }]));
    remove.ariaLabel = `Remove ${file.name}`;
    return make("li", {}, name, use, remove);
  });
  refill(find("files"), items);
  find("more-files").hidden = files.length === 0;
}

/** Calls `open` with the files that are chosen or dropped anywhere on the page, and `add` with further ones. */
export function listenForFiles(open: (files: File[]) => void, add: (files: File[], joined: boolean) => void): void {
  const pickers = {
    file: open,
    "add-file": (files: File[]) => add(files, false),
    join: (files: File[]) => add(files, true),
  };
  for (const [id, take] of Object.entries(pickers)) {
    const input = find<HTMLInputElement>(id);
    input.onchange = () => {
      if (input.files?.length) take([...input.files]);
      // The same file, once corrected, can then be chosen again.
      input.value = "";
    };
  }
  const dragging = (on: boolean): boolean => document.body.classList.toggle("dragging", on);
  addEventListener("dragover", (event) => {
    if (dragging(event.dataTransfer?.types.includes("Files") ?? false)) event.preventDefault();
  });
  addEventListener("dragleave", () => dragging(false));
  addEventListener("drop", (event) => {
    dragging(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open([...event.dataTransfer.files]);
  });
}
