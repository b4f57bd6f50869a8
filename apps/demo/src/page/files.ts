import { SdiError } from "@sdi/core";
import { dataFilesIn } from "@sdi/io";
import type { Source } from "../messages.js";
import { button, find, make, refill } from "./element.js";

let nextId = 0;

export function sourceOf(name: string, bytes: Blob): Source {
  return { id: nextId++, name, bytes, folder: name.includes("/") ? name.split("/")[0] : undefined };
}

export function fromTexts(texts: Readonly<Record<string, string>>): Source[] {
  return Object.entries(texts).map(([name, text]) => sourceOf(name, new Blob([text])));
}

/** The names of the files, in which a folder stands for all that it holds. */
export function titlesOf(files: readonly Source[]): string[] {
  return [...new Set(files.map(({ name, folder }) => folder ?? name))];
}

/** Lists the user's files and folders. With several, each can be removed, or joined to the others for its columns. */
export function showFiles(
  files: readonly Source[],
  joined: readonly string[],
  change: (files: readonly Source[], joined: readonly string[]) => void,
): void {
  const titles = titlesOf(files);
  const items = titles.map((title) => {
    const own = files.filter(({ name, folder }) => (folder ?? name) === title).map(({ name }) => name);
    const name = make("span", { className: "name" }, own[0] === title ? title : `${title} (${own.length} files)`);
    if (titles.length === 1) return make("li", {}, name);
    const uses = [new Option("Holds forecasts"), new Option("Join: holds outcomes")];
    const use = make("select", { ariaLabel: `Use of ${title}` }, ...uses);
    use.selectedIndex = Number(own.every((one) => joined.includes(one)));
    const others = joined.filter((one) => !own.includes(one));
    use.onchange = () => change(files, use.selectedIndex ? [...others, ...own] : others);
    const rest = files.filter((file) => !own.includes(file.name));
    const remove = button("Remove", () => change(rest, others.length < rest.length ? others : []));
    remove.ariaLabel = `Remove ${title}`;
    return make("li", {}, name, use, remove);
  });
  refill(find("files"), items);
  find("more-files").hidden = files.length === 0;
}

/** Calls `take` with the files that are chosen in this input. */
export function onChosen(input: HTMLInputElement, take: (files: Source[]) => void): HTMLInputElement {
  input.onchange = () => {
    const files = [...(input.files ?? [])].map((file) => sourceOf(file.webkitRelativePath || file.name, file));
    // The same file, once corrected, can then be chosen again.
    input.value = "";
    if (files.length > 0) take(files);
  };
  return input;
}

/** A button that lets the user choose a file. */
export function picker(label: string, take: (files: Source[]) => void): HTMLElement {
  return make("label", { className: "picker" }, onChosen(make("input", { type: "file" }), take), label);
}

/** The files without those of a folder that hold no data, by the same rule as on the command line. */
export function dataAmong(files: readonly Source[]): Source[] {
  const byName = new Map(files.map((file) => [file.name, file]));
  const folders = new Set(files.flatMap(({ folder }) => folder ?? []));
  const inFolders = [...folders].flatMap((folder) => {
    const paths = files.filter((file) => file.folder === folder).map(({ name }) => name.slice(folder.length + 1));
    return dataFilesIn(paths).flatMap((path) => byName.get(`${folder}/${path}`) ?? []);
  });
  const data = [...inFolders, ...files.filter(({ folder }) => !folder)];
  if (data.length === 0) throw new SdiError("unreadable-file", "the folder holds no data files");
  return data;
}
