import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import { type Package, readWorkspace } from "./workspace.js";

/** From the bottom up. A package may import only from those before it, and nothing imports an app. */
const LAYERS =
  "core linalg scores regression chisq hac inference backtests simulate risk-models io report run bridge cli demo python r"
    .split(" ")
    .map((name) => `@sdi/${name}`);
const APPS = ["@sdi/cli", "@sdi/demo", "@sdi/python", "@sdi/r"];

/** Every import or dependency under `base` that breaks the layering, one line each. */
export function layerFaults(base: string): string[] {
  return readWorkspace(base).flatMap((owner) => {
    if (!LAYERS.includes(owner.name)) return [`${owner.name} has no place in tools/layers.ts`];
    const source = join(owner.folder, "src");
    const files = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
    const uses = [
      ...Object.keys(owner.dependencies ?? {}).map((name) => [join(owner.folder, "package.json"), name]),
      ...files.flatMap((file) => importsOf(join(source, file)).map((name) => [join(source, file), name])),
    ];
    const faults = uses.flatMap(([file, name]) => {
      const fault = faultOf(owner, file, name);
      return fault ? [`${relative(base, file)}: "${name}" ${fault}`] : [];
    });
    const loops = circles(files.map((file) => join(source, file)));
    return [
      ...faults,
      ...loops.map((loop) => `a circle of imports: ${loop.map((file) => relative(base, file)).join(" → ")}`),
    ];
  });
}

/** The circles among these files' imports of each other, those of types included. */
function circles(files: readonly string[]): string[][] {
  const found: string[][] = [];
  const done = new Set<string>();
  const visit = (file: string, path: readonly string[]): void => {
    if (path.includes(file)) found.push([...path.slice(path.indexOf(file)), file]);
    if (path.includes(file) || done.has(file) || !files.includes(file)) return;
    for (const specifier of importsOf(file).filter((name) => name.startsWith("."))) {
      visit(resolve(dirname(file), specifier.replace(/\.js$/, ".ts")), [...path, file]);
    }
    done.add(file);
  };
  for (const file of files) visit(file, []);
  return found;
}

function importsOf(file: string): string[] {
  const matches = readFileSync(file, "utf8").matchAll(/\b(?:from|import)\s*\(?\s*"([^"\s]+)"/g);
  return Array.from(matches, ([, specifier]) => specifier);
}

function faultOf(owner: Package, file: string, specifier: string): string | null {
  if (specifier.startsWith(".")) {
    return resolve(dirname(file), specifier).startsWith(owner.folder + sep) ? null : "leaves its package by a path";
  }
  if (isBuiltin(specifier)) return owner.name === "@sdi/cli" ? null : "does not run in a browser";
  if (!specifier.startsWith("@sdi/")) return null;
  const target = specifier.split("/").slice(0, 2).join("/");
  const below = LAYERS.slice(0, LAYERS.indexOf(owner.name));
  return below.includes(target) && !APPS.includes(target) ? null : `is not below ${owner.name}`;
}
