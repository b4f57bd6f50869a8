import { checkLimit, SdiError } from "@sdi/core";
import {
  type CombinedTable,
  combineTables,
  type NamedBytes,
  type NamedTable,
  readTables,
  type Selection,
} from "@sdi/io";
import type { Progress, Question, Source } from "../messages.js";
import { type Analysis, planFor } from "./analyse.js";

/** The steps from files to a result. Each keeps its latest value, so that a change redoes only what depends on it. */
export class Workspace {
  readonly progress: (progress: Progress) => void;
  readonly #tables = latest<readonly NamedTable[]>();
  readonly #combined = latest<CombinedTable>();
  readonly #selection = latest<Selection>();
  readonly #analysis = latest<Analysis>();

  constructor(progress: (progress: Progress) => void) {
    this.progress = progress;
  }

  tables({ files, choices: { sheet, decimal, dateOrder } }: Question): Promise<readonly NamedTable[]> {
    return this.#tables([files.map(({ id }) => id), sheet, decimal, dateOrder], async () => {
      this.progress({ step: `Reading ${files.length > 1 ? `${files.length} files` : files[0].name}` });
      return readTables(await Promise.all(files.map(contentsOf)), { sheet, decimal, dateOrder });
    });
  }

  async table(question: Question): Promise<CombinedTable> {
    const { files, choices } = question;
    const { sheet, decimal, dateOrder, where, from, to, time, model, by, pool } = choices;
    const outcome = choices.outcome ?? (choices.pnl ?? choices.loss)?.[0];
    const rows = { where, from, to, outcome, time, model, by, pool };
    const tables = await this.tables(question);
    const those = (joined: boolean): NamedTable[] => tables.filter((_, i) => files[i].joined === joined);
    return this.#combined([files, sheet, decimal, dateOrder, rows], () => {
      this.progress({ step: "Choosing the rows" });
      if (those(false).length === 0) throw new SdiError("invalid-option", "at least one file must hold forecasts");
      return combineTables(those(false), { ...rows, join: those(true) });
    });
  }

  selection(question: Question): Promise<Selection> {
    return this.#selection(keyOf(question), async () => {
      const table = await this.table(question);
      this.progress({ step: "Lining up the series" });
      return planFor(question.choices).select(table);
    });
  }

  analysis(question: Question): Promise<Analysis> {
    return this.#analysis(keyOf(question), async () =>
      planFor(question.choices).run(await this.selection(question), this.progress),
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

/** The question, without the choices that bear only on a download. */
function keyOf({ files, choices: { title, train, horizon, window, refitEvery, ...choices } }: Question): unknown {
  return [files, choices];
}

export async function contentsOf({ name, bytes }: Source): Promise<NamedBytes> {
  checkLimit("bytes", bytes.size);
  const buffer = await bytes.arrayBuffer().catch(() => {
    throw new SdiError("unreadable-file", `cannot open ${name}: it is a folder, or has changed since it was chosen`);
  });
  return { name, bytes: new Uint8Array(buffer) };
}
