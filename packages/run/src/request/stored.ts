import { SdiError } from "@sdi/core";
import { checkTypes, shown, wrongCall } from "./check-options.js";
import { checkFields } from "./check-request.js";
import { type CheckedRequest, type StoredRequest, VERSION } from "./request.js";

/** The request with the names of its files in their place. */
export function toStored({ command, files, options }: CheckedRequest): StoredRequest {
  const joined = (options.join ?? []) as readonly string[];
  return { command, files: files.map(({ name }) => name).filter((name) => !joined.includes(name)), options };
}

/** The text of a request's file. */
export function saveRequest({ command, files, data, options }: StoredRequest): string {
  return `${JSON.stringify({ version: VERSION, command, files, data, options }, null, 2)}\n`;
}

/** Reads a request's file, called `name` in errors. Whether its options go together is left to `checkRequest`. */
export function openRequest(text: string, name = "the request"): StoredRequest {
  const { command, files, data, options } = checkFields(parse(text, name));
  const paths = files.filter((file) => typeof file === "string");
  if (paths.length < files.length) throw wrongCall(`the files of a saved request must be paths, got ${shown(files)}`);
  return { version: VERSION, command, files: paths, ...(data && { data }), options: checkTypes(command, options) };
}

function parse(text: string, name: string): unknown {
  try {
    // Windows' editors put a byte order mark first.
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new SdiError("unreadable-file", `${name} is not a request, which is JSON: ${(error as Error).message}`);
  }
}
