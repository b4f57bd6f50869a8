import type { ColumnData } from "@sdi/io";
import { type Command, commands } from "../options/row.js";
import { checkRules, checkTypes, isRecord, shown, wrongCall } from "./check-options.js";
import { type CheckedRequest, type Source, VERSION } from "./request.js";

/** `$schema` is for editors, which find the request's schema by it. */
const FIELDS = ["version", "command", "files", "data", "options", "$schema"];

/** The fields of a request, whether its files are paths or contents. */
export function checkFields(request: unknown): {
  command: Command;
  files: readonly unknown[];
  data: ColumnData | undefined;
  options: unknown;
} {
  if (!isRecord(request)) throw wrongCall(`a request must be an object, got ${shown(request)}`);
  const { version = VERSION, command, files = [], data, options } = request;
  if (version !== VERSION) {
    throw wrongCall(`the request has version ${shown(version)}, and this release of SDI reads version ${VERSION}`);
  }
  const stray = Object.keys(request).find((field) => !FIELDS.includes(field));
  if (stray !== undefined) {
    throw wrongCall(`a request has no field ${shown(stray)}; its fields are version, command, files, data and options`);
  }
  const known = commands.find((name) => name === command);
  if (!known) throw wrongCall(`a request's command must be one of ${commands.join(", ")}, got ${shown(command)}`);
  if (!Array.isArray(files)) throw wrongCall(`a request's files must be a list, got ${shown(files)}`);
  if (data !== undefined && !isRecord(data)) throw wrongCall("a request's data must be an object of named columns");
  if (data === undefined && files.length === 0) throw wrongCall("a request needs files or data");
  return { command: known, files, data: data as ColumnData | undefined, options };
}

/** Checks all that can be checked without reading a table. An error names the field or the option at fault. */
export function checkRequest(request: unknown, { score }: { readonly score?: unknown } = {}): CheckedRequest {
  const { command, files, data, options: given } = checkFields(request);
  const whole = isRecord(given) && Array.isArray(given.join) ? given.join.filter(isRecord).map(checkSource) : [];
  const sources = [...(data ? [{ name: "data", data }] : []), ...files.map(checkSource), ...whole];
  const options = checkTypes(command, whole.length > 0 ? withJoinByName(given as { join: unknown[] }) : given);
  const joined = (options.join ?? []) as readonly string[];
  const absent = joined.find((name) => !sources.some((source) => source.name === name));
  if (absent !== undefined) throw wrongCall(`the request joins ${shown(absent)}, which is not among its files`);
  if (sources.every(({ name }) => joined.includes(name))) {
    throw wrongCall(`${sources[0].name} cannot be joined to itself: at least one file must hold the forecasts`);
  }
  const asked = { command, options, ...(score !== undefined && { ownScore: true }) };
  checkRules(asked);
  return { ...asked, files: sources };
}

function withJoinByName(options: { join: unknown[] }): unknown {
  return { ...options, join: options.join.map((file) => (isRecord(file) ? file.name : file)) };
}

function checkSource(file: unknown): Source {
  if (isRecord(file) && typeof file.name === "string") {
    const { name, bytes, data } = file;
    if (ArrayBuffer.isView(bytes)) return { name, bytes: bytes as Uint8Array };
    if (isRecord(data)) return { name, data: data as ColumnData };
  }
  throw wrongCall("each of a request's files must have a name, with its bytes as a Uint8Array or its columns as data");
}
