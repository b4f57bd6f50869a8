import { phrase, SdiError } from "@sdi/core";
import { readTable } from "../read-table.js";
import type { ReadOptions } from "../table.js";
import type { NamedTable } from "./named-table.js";

/** A file's name or path, and its contents. */
export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/**
 * Reads files that are to be combined. Where there are several, an error names its file, and `sheet` is for those that
 * have such a sheet: a workbook of forecasts may come with a CSV file of outcomes.
 */
export async function readTables(files: readonly NamedBytes[], options: ReadOptions = {}): Promise<NamedTable[]> {
  if (files.length === 1) return [{ name: files[0].name, table: await readTable(files[0].bytes, options) }];
  const tables: NamedTable[] = [];
  const lacking: SdiError[] = [];
  for (const file of files) {
    const table = await readNamed(file, options).catch((error: unknown) => {
      const aboutSheet = error instanceof SdiError && ["invalid-option", "unknown-name"].includes(error.code);
      if (options.sheet === undefined || !aboutSheet) throw error;
      lacking.push(error);
      return readNamed(file, { ...options, sheet: undefined }).catch((second: unknown) => {
        throw error.code === "unknown-name" ? error : second;
      });
    });
    tables.push(table);
  }
  if (lacking.length > 0 && lacking.length === files.length) throw lacking[0];
  return tables;
}

async function readNamed({ name, bytes }: NamedBytes, options: ReadOptions): Promise<NamedTable> {
  try {
    return { name, table: await readTable(bytes, options) };
  } catch (error) {
    if (!(error instanceof SdiError)) throw error;
    throw new SdiError(error.code, phrase`${name}: ${error.phrase ?? error.message}`);
  }
}
