import { checkLimit, SdiError } from "@sdi/core";
import type { NamedBytes, NamedTable } from "@sdi/io";
import { type Analysis, analyse, optionsFor, type RunOptions, readRequest } from "@sdi/run";
import { spelling } from "../choices/wording.js";
import type { Progress, Source, Work } from "../messages.js";
import { type Prepared, prepare } from "./prepare.js";

/** The stages from files to a result. Each keeps its latest value, so that a change redoes only what depends on it. */
export class Workspace {
  readonly progress: (progress: Progress) => void;
  readonly #given: RunOptions;
  readonly #tables = latest<readonly NamedTable[]>();
  readonly #prepared = latest<Prepared>();
  readonly #analysis = latest<Analysis>();

  constructor(progress: (progress: Progress) => void) {
    this.progress = progress;
    this.#given = { spelling, figures: true, onProgress: progress };
  }

  /** Files that cannot be read still give a set-up, since a control such as the sheet may mend that. */
  prepared(work: Work): Promise<Prepared> {
    return this.#prepared(work, async () =>
      prepare(await this.#read(work).catch((error) => ({ error })), work, this.#given),
    );
  }

  analysis(work: Work): Promise<Analysis> {
    return this.#analysis(work, async () => {
      const { selected, setup } = await this.prepared(work);
      if (!selected) throw new SdiError("invalid-option", setup.failure?.message ?? "");
      const analysis = analyse(selected);
      if (analysis.failure) throw analysis.failure;
      return analysis;
    });
  }

  #read({ files, choices }: Work): Promise<readonly NamedTable[]> {
    const command = choices.command ?? "compare";
    const options = Object.fromEntries(
      Object.entries(choices.options).map(([name, value]) => [name, value ?? undefined]),
    );
    return this.#tables([files, optionsFor("reading", { command, options })], async () =>
      readRequest({ command, options, files: await Promise.all(files.map(contentsOf)) }, this.#given),
    );
  }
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
