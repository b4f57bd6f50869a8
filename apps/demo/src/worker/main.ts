import { checkLimit, SdiError } from "@sdi/core";
import { describeColumns, readTable, type Table } from "@sdi/io";
import type { Analysis, Description, Reply, Source, Task } from "../messages.js";
import { analyse } from "./analyse.js";
import { guessChoices } from "./guess.js";

let last: { key: string; table: Table } | undefined;

/** The table is kept, so that a change of setting does not read the file again. */
async function tableOf({ id, bytes, options }: Source): Promise<Table> {
  const key = JSON.stringify([id, options]);
  if (last?.key !== key) {
    checkLimit("bytes", bytes.size);
    const buffer = await bytes.arrayBuffer().catch(() => {
      throw new SdiError(
        "unreadable-file",
        "the file cannot be opened: it may be a folder, or have changed since it was chosen",
      );
    });
    last = { key, table: await readTable(new Uint8Array(buffer), options) };
  }
  return last.table;
}

async function perform(task: Task): Promise<Reply<Description | Analysis>> {
  try {
    const table = await tableOf(task.source);
    if (task.kind !== "describe") return { value: analyse(table, task.choices, task.kind) };
    const columns = describeColumns(table);
    return { value: { columns, rows: table.lines.length, guess: guessChoices(table, columns) } };
  } catch (error) {
    if (error instanceof SdiError) return { failure: { code: error.code, message: error.message } };
    return {
      failure: { code: "unexpected", message: `unexpected failure: ${error instanceof Error ? error.message : error}` },
    };
  }
}

addEventListener("message", async ({ data }: MessageEvent<Task>) => postMessage(await perform(data)));
