import { checkLimit, SdiError } from "@sdi/core";
import type { NamedBytes, NamedTable } from "@sdi/io";
import { optionsFor, type RunOptions, readRequest } from "@sdi/run";
import { spelling } from "../choices/wording.js";
import type { Source, Work } from "../messages.js";
import { type Prepared, prepare } from "./prepare.js";

/** Returns the function that prepares a piece of work. It reads the files again only if they, or how to read them, change. */
export function workspace(onProgress?: RunOptions["onProgress"]): (work: Work) => Promise<Prepared> {
  const given = { spelling, figures: true, onProgress };
  const [tables, prepared] = [latest<readonly NamedTable[]>(), latest<Prepared>()];
  const read = ({ files, choices: { command = "compare", options: chosen } }: Work): Promise<readonly NamedTable[]> => {
    const options = Object.fromEntries(Object.entries(chosen).map(([name, value]) => [name, value ?? undefined]));
    return tables([files, optionsFor("reading", { command, options })], async () =>
      readRequest({ command, options, files: await Promise.all(files.map(contentsOf)) }, given),
    );
  };
  // Files that cannot be read still give a set-up, since a control such as the sheet may mend that.
  return (work) => prepared(work, async () => prepare(await read(work).catch((error) => ({ error })), work, given));
}

/** A store of one value, which is made again when its key changes. */
function latest<Value>(): (key: unknown, make: () => Value | Promise<Value>) => Promise<Value> {
  let kept: { readonly key: string; readonly value: Value } | undefined;
  return async (parts, make) => {
    const key = JSON.stringify(parts);
    if (kept?.key !== key) {
      // The old value may be large, so it goes first.
      kept = undefined;
      kept = { key, value: await make() };
    }
    return kept.value;
  };
}

export async function contentsOf({ name, bytes }: Source): Promise<NamedBytes> {
  checkLimit("bytes", bytes.size);
  const buffer = await bytes.arrayBuffer().catch(() => {
    throw new SdiError("unreadable-file", `cannot open ${name}: it has changed since it was chosen`);
  });
  return { name, bytes: new Uint8Array(buffer) };
}
