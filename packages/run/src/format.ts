import type { Backtests } from "@sdi/backtests";
import { type Grouped, option, phrase, SdiError } from "@sdi/core";
import { type Cell, type Format, formatBacktests, formatComparison, formatTable } from "@sdi/report";
import type { Analysis, Result } from "./analyse.js";
import type { AnyComparison } from "./job.js";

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
    const compared = result as AnyComparison | Grouped<AnyComparison>;
    if (format === "json") checkPathsFit(compared);
    return formatComparison(compared, { ...wording, format });
  }
  const commands = comparisons?.flatMap((one) => wording.commandFor?.(one) ?? []);
  return formatBacktests(result as Backtests | Grouped<Backtests>, { ...wording, format, comparisons: commands });
}

/** A point of a path takes over 85 characters of JSON, and the longest text that can be made has 2^29. */
const MOST_POINTS = 2 ** 29 / 85;
const POINTS_IN_PATH = 400;

/** Refuses JSON that cannot be written, before the paths of its fluctuation tests are computed. */
function checkPathsFit(result: AnyComparison | Grouped<AnyComparison>): void {
  let points = 0;
  for (const one of "groups" in result
    ? result.groups.flatMap((group) => ("result" in group ? group.result : []))
    : [result]) {
    for (const { fluctuation, n = one.n } of [...one.pairs, ...(("robust" in one && one.robust?.pairs) || [])]) {
      if (fluctuation?.statistic)
        points += Math.min(POINTS_IN_PATH, Math.min(n, one.times ?? n) - fluctuation.window + 1);
    }
  }
  if (points <= MOST_POINTS) return;
  const message = phrase`the paths of ${option("fluctuation")} have about ${Math.round(points / 1e6)} million points, too many to write as JSON; test against one forecast with ${option("baseline")}, or choose another format`;
  throw new SdiError("too-large", message);
}
