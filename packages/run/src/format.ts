import type { Backtests } from "@sdi/backtests";
import type { Grouped } from "@sdi/core";
import { type Cell, type Format, formatBacktests, formatComparison, formatTable } from "@sdi/report";
import type { Analysis, Result } from "./analyse.js";
import { checkJsonSize } from "./commands/json-size.js";
import type { AnyComparison } from "./commands/library-call.js";

/** What `run` gives: the result, with the table of a command that makes one, as a record for each row. */
export type RunResult = Result & { readonly rows?: readonly Readonly<Record<string, Cell>>[] };

export function resultOf({ result, table }: Analysis): RunResult {
  if (!table) return result;
  const names = table.columns.map((column) => (typeof column === "string" ? column : column.name));
  return { ...result, rows: table.rows.map((row) => Object.fromEntries(names.map((name, j) => [name, row[j]]))) };
}

/** What the command line prints. For a command that makes a table, that is the table alone. */
export function formatAnalysis(analysis: Analysis, format: Format = "table"): string {
  const { request, wording, result, table, comparisons } = analysis;
  if (table) return formatTable(table, { format });
  if (request.command !== "backtest") {
    if (format === "json") checkJsonSize(request, analysis.selection);
    return formatComparison(result as AnyComparison | Grouped<AnyComparison>, { ...wording, format });
  }
  const commands = comparisons?.flatMap((one) => wording.commandFor?.(one) ?? []);
  return formatBacktests(result as Backtests | Grouped<Backtests>, { ...wording, format, comparisons: commands });
}
