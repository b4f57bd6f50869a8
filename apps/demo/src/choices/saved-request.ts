// A saved request names its files by paths, which a page cannot open. The user supplies them, and they are matched by name.
import { checkRequest, openRequest, optionsOf, type StoredRequest } from "@sdi/run";
import type { Source, Work } from "../messages.js";
import { namesIn } from "./choices.js";

/** A request that has been opened, with the files that have been supplied for its paths so far. */
export interface Opened {
  readonly name: string;
  readonly request: StoredRequest;
  readonly supplied: ReadonlyMap<string, readonly Source[]>;
}

/** Tables in JSON are told from requests by their first characters, since they may be very large. */
export async function isRequest({ name, folder, bytes }: Source): Promise<boolean> {
  if (folder || !/\.json$/i.test(name)) return false;
  return /^\s*\{.*"(command"\s*:\s*"|version"\s*:\s*\d+\s*,\s*"(files|data|options)")/s.test(
    await bytes.slice(0, 4096).text(),
  );
}

/** Reads a request, and checks it as `sdi run` does. Columns that it holds itself become a file. */
export async function readSaved(file: Source): Promise<Opened> {
  const { data, ...request } = openRequest(await file.bytes.text(), file.name);
  const own = data ? [{ ...file, name: "data.json", bytes: new Blob([JSON.stringify(data)]) }] : [];
  const files = [...own.map(({ name }) => name), ...request.files];
  const opened = { name: file.name, request: { ...request, files }, supplied: new Map(own.map((f) => [f.name, [f]])) };
  checkRequest({ ...request, files: pathsOf(opened).map((name) => ({ name, bytes: new Uint8Array() })) });
  return opened;
}

function pathsOf({ request }: Opened): string[] {
  return [...request.files, ...namesIn(request.options.join)];
}

export function missingPaths(opened: Opened): string[] {
  return pathsOf(opened).filter((path) => !opened.supplied.has(path));
}

const segments = (path: string): string[] => path.split(/[\\/]/).filter((part) => part !== "" && part !== ".");

/** Whether one path ends in the other. */
function matches(path: string, name: string): boolean {
  const [a, b] = [path, name].map((one) => segments(one).reverse());
  return a.every((part, i) => i >= b.length || part === b[i]);
}

/** The request with those of these files and folders that match one of its paths, and only one. */
export function withMatches(opened: Opened, files: readonly Source[]): Opened {
  const wanted = missingPaths(opened);
  const placeOf = (name: string | undefined): string | undefined => {
    const paths = name ? wanted.filter((path) => matches(path, name)) : [];
    return paths.length === 1 ? paths[0] : undefined;
  };
  return wanted.reduce((sofar, path) => {
    const inFolder = files.filter(({ folder }) => placeOf(folder) === path);
    const named = files.filter(({ name }) => placeOf(name) === path);
    if (inFolder.length > 0) return withSupplied(sofar, path, inFolder);
    return named.length === 1 ? withSupplied(sofar, path, [{ ...named[0], folder: undefined }]) : sofar;
  }, opened);
}

/** The request with these files for one of its paths. They take its directory, from which a model may have its name. */
export function withSupplied(opened: Opened, path: string, files: readonly Source[]): Opened {
  const directory = path.replace(/[^\\/]*[\\/]*$/, "");
  const placed = files.map((file) => ({
    ...file,
    name: directory + (file.folder ? file.name : segments(file.name).at(-1)),
    folder: file.folder && directory + file.folder,
  }));
  return { ...opened, supplied: new Map([...opened.supplied, [path, placed]]) };
}

/** What a request with all its files asks for. Nothing is guessed, so that the result is that of `sdi run`. */
export function workOf(opened: Opened): Work {
  const { command, options } = opened.request;
  const filesAt = (paths: readonly string[]): Source[] => paths.flatMap((path) => opened.supplied.get(path) ?? []);
  const join = filesAt(namesIn(options.join)).map(({ name }) => name);
  const all = Object.fromEntries(optionsOf(command).map(({ name }) => [name, options[name] ?? null]));
  return {
    files: filesAt(pathsOf(opened)),
    choices: { command, options: { ...all, join: join.length > 0 ? join : null } },
  };
}
