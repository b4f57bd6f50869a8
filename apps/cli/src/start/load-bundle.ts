// Compiling the bundle takes longer than a small analysis does. So the build runs one, and saves the code that V8 has
// compiled by then. Under another version of Node, or on another kind of machine, the bundle is compiled as usual.
import { existsSync, readFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";

export function compiledPath(folder: string): string {
  return join(folder, `compiled-${process.version}-${process.platform}-${process.arch}.bin`);
}

/** Runs the command line's bundle in `folder`, as `require` would, but with its compiled code if that is there. */
export function loadBundle(folder: string): Script {
  const [filename, compiled] = [join(folder, "sdi.js"), compiledPath(folder)];
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
  const script = new Script(source, { filename, ...(existsSync(compiled) && { cachedData: readFileSync(compiled) }) });
  const [load, bundle] = [createRequire(filename), new Module(filename)];
  // The chunks that load later require the bundle, which must not run a second time.
  load.cache[filename] = bundle;
  script.runInThisContext()(bundle.exports, load, bundle, filename, folder);
  bundle.loaded = true;
  return script;
}
