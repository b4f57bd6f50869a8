import { accessSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { SdiError } from "@sdi/core";
import { checkScore, type Score } from "@sdi/scores";
import { fileError } from "./failure.js";

/** Runs the user's module, and checks its default export as the library checks a score of its own. */
export async function loadScore(path: string): Promise<Score> {
  try {
    accessSync(path);
  } catch (error) {
    throw fileError("read", path, error);
  }
  const module: { default?: unknown } = await import(pathToFileURL(resolve(path)).href).catch((error: unknown) => {
    const cause = error instanceof Error ? error.message.split("\n")[0] : String(error);
    throw new SdiError("invalid-option", `the score in ${path} cannot be loaded: ${cause}`);
  });
  return checkScore(module.default, basename(path));
}
