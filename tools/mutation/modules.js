// Loads the packages' TypeScript sources with some of them edited. Edits are made in memory, never on disk.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { transformSync } from "esbuild";

const packages = fileURLToPath(new URL("../../packages", import.meta.url));

/** Each path as it was last compiled. @type {Map<string, { edited: string | undefined, script: Function }>} */
const compiled = new Map();

/** @param {string} path @param {string | undefined} edited */
function compile(path, edited) {
  const last = compiled.get(path);
  if (last && last.edited === edited) return last.script;
  const define = { "import.meta.url": JSON.stringify(pathToFileURL(path)) };
  const { code } = transformSync(edited ?? readFileSync(path, "utf8"), { loader: "ts", format: "cjs", define });
  const script = compileFunction(`"use strict";${code}`, ["module", "require"], { filename: path });
  compiled.set(path, { edited, script });
  return script;
}

/**
 * A function that loads a file and what it imports. It shares no module of ours with any other such function.
 * @param {Readonly<Record<string, string>>} edits Sources by their path.
 * @param {object} vitest What to import under that name.
 */
export function moduleLoader(edits, vitest) {
  /** @type {Map<string, { exports: object }>} */
  const modules = new Map();
  /** @param {string} path @returns {object} */
  function load(path) {
    const known = modules.get(path);
    if (known) return known.exports;
    const module = { exports: {} };
    modules.set(path, module);
    compile(path, edits[path])(module, (/** @type {string} */ name) => {
      if (name === "vitest") return vitest;
      if (name.startsWith(".")) return load(resolve(dirname(path), name.replace(/\.js$/, ".ts")));
      const [scope, folder, entry = "index"] = name.split("/");
      return scope === "@sdi" ? load(resolve(packages, folder, "src", `${entry}.ts`)) : createRequire(path)(name);
    });
    return module.exports;
  }
  return load;
}
