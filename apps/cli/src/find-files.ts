import { existsSync, readdirSync } from "node:fs";
import { join, parse } from "node:path";
import { SdiError } from "@sdi/core";
import { dataFilesIn } from "@sdi/io";
import { fileError } from "./failure.js";
import { isFolder } from "./write-files.js";

/** The files that a path stands for: itself, the data files of a folder, or the matches of a `*` that no shell expanded. */
export function findFiles(path: string): string[] {
  try {
    const found = path.includes("*") && !existsSync(path) ? matches(path) : [path];
    if (found.length === 0) throw new SdiError("unknown-name", `cannot read ${path}: no file matches it`);
    return found.flatMap((one) => (one !== "-" && isFolder(one) ? inFolder(one) : [one]));
  } catch (error) {
    throw error instanceof SdiError ? error : fileError("read", path, error);
  }
}

function inFolder(folder: string): string[] {
  const all = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = dataFilesIn(all.filter((name) => !isFolder(join(folder, name))));
  if (files.length === 0) throw new SdiError("unknown-name", `cannot read ${folder}: the folder has no data files`);
  return files.map((name) => join(folder, name));
}

/** As in a shell, `*` stands for any part of one name, and does not find hidden files. */
function matches(pattern: string): string[] {
  const { root } = parse(pattern);
  const parts = pattern.slice(root.length).split(process.platform === "win32" ? /[\\/]/ : "/");
  return parts
    .reduce((folders, part) => folders.flatMap((folder) => entriesLike(folder, part)), [root || "."])
    .filter((path) => existsSync(path));
}

function entriesLike(folder: string, part: string): string[] {
  if (!part.includes("*")) return [join(folder, part)];
  if (!isFolder(folder)) return [];
  const like = new RegExp(`^${part.replace(/[\\^$.+?()[\]{}|]/g, "\\$&").replace(/\*+/g, ".*")}$`, "s");
  const names = readdirSync(folder).filter(
    (name) => like.test(name) && (part.startsWith(".") || !name.startsWith(".")),
  );
  return names.sort().map((name) => join(folder, name));
}
