import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  fstatSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { SdiError } from "@sdi/core";
import { fileError } from "./failure.js";
import { holdInterruptions } from "./hold-interruptions.js";

export interface OutputFile {
  readonly path: string;
  readonly content: string | Uint8Array;
}

/**
 * Writes each file whole or not at all, and never over one of `inputs`: paths, or "-" for standard input.
 * All are first written beside their places, and only then moved in.
 */
export function writeFiles(files: readonly OutputFile[], inputs: readonly string[] = []): void {
  const sources = inputs.map((input) => (input === "-" ? fstatSync(0) : statSync(input)));
  holdInterruptions();
  const staged: { path: string; draft: string; target: string }[] = [];
  try {
    for (const [i, { path, content }] of files.entries()) {
      attempt(path, () => {
        const target = resolveTarget(path, sources);
        const draft = join(dirname(target), `.sdi-${process.pid}-${i}.tmp`);
        staged.push({ path, draft, target });
        // A file that is replaced keeps its mode, and its draft is never more open than it is.
        const mode = statSync(target, { throwIfNoEntry: false })?.mode;
        writeFileSync(draft, content, { flag: "wx", mode });
        if (mode !== undefined) chmodSync(draft, mode);
      });
    }
    for (const { path, draft, target } of staged) attempt(path, () => renameSync(draft, target));
  } finally {
    for (const { draft } of staged) rmSync(draft, { force: true });
  }
}

/** Fails if a file or a folder plainly could not be made at `path`, so that no work is done in vain. It makes nothing. */
export function checkWritable(path: string, kind: "file" | "folder"): void {
  if (path === "") throw new SdiError("invalid-option", `cannot write a ${kind} with an empty name`);
  if (kind === "file" && (isFolder(path) || path.endsWith("/"))) {
    throw new SdiError("invalid-option", `cannot write ${path}: it is not a regular file`);
  }
  if (kind === "file" && existsSync(path)) attempt(path, () => checkReplaceable(path, statSync(path)));
  let nearest = resolve(kind === "file" ? dirname(path) : path);
  while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  if (!isFolder(nearest)) throw fileError("write", path, { code: nearest === resolve(path) ? "EEXIST" : "ENOTDIR" });
  attempt(path, () => accessSync(nearest, constants.W_OK));
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** Where `path` leads, once its folder exists and it is seen to be safe to replace. */
function resolveTarget(path: string, sources: readonly Stats[]): string {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (!existing) {
    mkdirSync(dirname(path), { recursive: true });
    return path;
  }
  if (sources.some(({ ino, dev }) => existing.ino === ino && existing.dev === dev)) {
    throw new SdiError("invalid-option", `cannot write ${path}: it is the input file`);
  }
  checkReplaceable(path, existing);
  return realpathSync(path);
}

/** Moving a file into place would replace even one that may not be written. The mode is looked at for root's sake. */
function checkReplaceable(path: string, existing: Stats): void {
  if (!existing.isFile()) throw new SdiError("invalid-option", `cannot write ${path}: it is not a regular file`);
  if ((existing.mode & 0o222) === 0) throw new SdiError("unreadable-file", `cannot write ${path}: it is read-only`);
  accessSync(path, constants.W_OK);
}

function attempt(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw error instanceof SdiError ? error : fileError("write", path, error);
  }
}
