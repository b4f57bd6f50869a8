import type { Source } from "../messages.js";
import { sourceOf } from "./files.js";

type Item = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle> };

/** Calls `take` when files or folders are dropped anywhere on the page. A folder takes a while to list. */
export function onDropped(take: (files: Promise<Source[]>) => void): void {
  const dragging = (on: boolean): boolean => document.body.classList.toggle("dragging", on);
  addEventListener("dragover", (event) => {
    if (dragging(event.dataTransfer?.types.includes("Files") ?? false)) event.preventDefault();
  });
  addEventListener("dragleave", () => dragging(false));
  addEventListener("drop", (event) => {
    dragging(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take(Promise.all([...event.dataTransfer.items].map(filesOf)).then((lists) => lists.flat()));
  });
}

async function filesOf(item: Item): Promise<Source[]> {
  const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
  if (!entry?.isDirectory) return file ? [sourceOf(file.name, file)] : [];
  // Chromium refuses to list entries for a page that was opened from disk. Firefox has no handles.
  return item.getAsFileSystemHandle ? underHandle(await item.getAsFileSystemHandle(), entry.name) : underEntry(entry);
}

async function underHandle(handle: FileSystemHandle, path: string): Promise<Source[]> {
  if (handle instanceof FileSystemFileHandle) return [sourceOf(path, await handle.getFile())];
  const lists: Promise<Source[]>[] = [];
  for await (const [name, child] of handle as FileSystemDirectoryHandle)
    lists.push(underHandle(child, `${path}/${name}`));
  return (await Promise.all(lists)).flat();
}

async function underEntry(entry: FileSystemEntry): Promise<Source[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail));
    return [sourceOf(entry.fullPath.slice(1), file)];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const lists: Source[][] = [];
  // A folder is listed in batches, and the last is empty.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
    if (batch.length === 0) return lists.flat();
    lists.push(...(await Promise.all(batch.map(underEntry))));
  }
}
