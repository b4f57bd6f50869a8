import { SdiError } from "@sdi/core";
import { type Analysis, commandLine, formatAnalysis, type StoredRequest, saveRequest, toStored } from "@sdi/run";
import { figuresOf, reportOf, workbookOf } from "@sdi/run/figures";
import { strToU8, zipSync } from "fflate";
import { namesIn } from "../choices/choices.js";
import type { Download, Source } from "../messages.js";
import { contentsOf } from "./workspace.js";

/** Set by the build. */
declare const SDI_VERSION: string;

/** The request as the command line takes it. A folder stands for its files, unless only some of them are joined. */
export function storedRequest({ request }: Analysis, files: readonly Source[]): StoredRequest {
  const stored = toStored(request);
  const joined = namesIn(stored.options.join);
  const folders = new Map(files.map(({ name, folder }) => [name, folder]));
  const inFolders = (names: readonly string[], others: readonly string[]): string[] => {
    const split = new Set(others.map((name) => folders.get(name)));
    return [...new Set(names.map((name) => (split.has(folders.get(name)) ? name : (folders.get(name) ?? name))))];
  };
  const join = joined.length > 0 ? inFolders(joined, stored.files) : undefined;
  return { ...stored, files: inFolders(stored.files, joined), options: { ...stored.options, join } };
}

/** Makes a file for the user to keep, as the command line would write it. */
export async function download(analysis: Analysis, files: readonly Source[], what: Download): Promise<File> {
  const request = storedRequest(analysis, files);
  const stem = request.files[0].replace(/^.*[\\/]|(\.\w{2,7})?(\.gz)?$/g, "");
  const file = (content: string | Uint8Array): File =>
    new File([content as BlobPart], `${stem}-${request.command}.${what}`);
  if (what === "request.json") return file(saveRequest(request));
  if (what === "zip") {
    const entries = figuresOf(analysis).map(({ folder, name, svg }) => [
      `${folder && `${folder}/`}${name}.svg`,
      strToU8(svg),
    ]);
    return file(zipSync(Object.fromEntries(entries)));
  }
  if (what !== "html" && what !== "xlsx") return file(formatAnalysis(analysis, what === "tex" ? "latex" : what));
  const inputs = request.command === "backtest" ? await Promise.all(files.map(fingerprint)) : undefined;
  const made = { command: commandLine(request), version: SDI_VERSION, inputs };
  return file(what === "html" ? reportOf(analysis, made) : await workbookOf(analysis, made));
}

async function fingerprint(file: Source): Promise<{ name: string; sha256: string }> {
  if (!isSecureContext) {
    const cause = "a browser computes a file's SHA-256 only for a page opened from disk or over https";
    throw new SdiError("invalid-option", `the report cannot be made here: ${cause}`);
  }
  const { name, bytes } = await contentsOf(file);
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as BufferSource));
  return { name, sha256: Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("") };
}
