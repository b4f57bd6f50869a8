import type { NamedTable } from "@sdi/io";
import { optionsOf } from "../options/table.js";
import type { CheckedRequest } from "./request.js";

/** Splits a typed list at its commas, except those inside brackets, as in GARCH(1,1). */
export function splitList(text: string): string[] {
  return text.split(/,(?![^(]*\))/);
}

/** The request with "a,b" in a list of columns taken as two names, unless a table has a column of that very name. */
export function withColumnsApart(request: CheckedRequest, tables: readonly NamedTable[]): CheckedRequest {
  const names = new Set(tables.flatMap(({ table }) => table.columns.map(({ name }) => name)));
  const options = { ...request.options };
  for (const { name, type } of optionsOf(request.command)) {
    const list = options[name];
    if (type !== "columns" || !Array.isArray(list)) continue;
    options[name] = list.flatMap((item: string) => (names.has(item) ? [item] : splitList(item)));
  }
  return { ...request, options };
}
