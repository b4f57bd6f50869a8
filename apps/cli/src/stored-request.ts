import { existsSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { SdiError, spell } from "@sdi/core";
import { openRequest, type StoredRequest, saveRequest } from "@sdi/run";
import { readInput } from "./read-input.js";
import type { OutputFile } from "./write-files.js";

/** The request in a file, with its paths as they are from the current folder. */
export async function loadRequest(path: string): Promise<StoredRequest> {
  const request = open(new TextDecoder().decode(await readInput(path)), path === "-" ? "standard input" : path);
  return withPaths(request, (file) => {
    const beside = resolve(dirname(path), file);
    const exists = existsSync(file.includes("*") ? dirname(beside.replace(/\*.*/s, "x")) : beside);
    return exists ? relative(".", beside) || "." : file;
  });
}

/** The file that holds a request. Its paths start from its own folder, so that the two can be moved together. */
export function requestFile(request: StoredRequest, path: string): OutputFile {
  const moved = withPaths(request, (file) => relative(dirname(path), file).replaceAll(sep, "/") || ".");
  return { path, content: saveRequest(moved) };
}

/** A fault in a file is named as the file spells it, and not as a flag. */
function open(text: string, name: string): StoredRequest {
  try {
    return openRequest(text, name);
  } catch (error) {
    if (!(error instanceof SdiError) || error.code === "unreadable-file") throw error;
    throw new SdiError(error.code, `${name}: ${spell(error.phrase ?? error.message)}`);
  }
}

function withPaths(request: StoredRequest, change: (path: string) => string): StoredRequest {
  const changed = (paths: readonly string[]): string[] =>
    paths.map((path) => (path === "-" || isAbsolute(path) ? path : change(path)));
  const { files, options } = request;
  const join = options.join as readonly string[] | undefined;
  return { ...request, files: changed(files), options: { ...options, ...(join && { join: changed(join) }) } };
}
