import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { SdiError } from "@sdi/core";
import { printText } from "./output.js";
import { writeFiles } from "./write-files.js";

/** Serves `sdi app`. The build puts the app beside this code. */
export function saveApp(path: string): void {
  if (!/\.html?$/i.test(path)) {
    throw new SdiError("invalid-option", `cannot write ${path}: the app is a web page, so its name must end in .html`);
  }
  writeFiles([{ path, content: readFileSync(new URL("sdi.html", import.meta.url), "utf8") }]);
  printText(`Saved ${path}. Open it in a browser: ${pathToFileURL(resolve(path))}\n`);
}
