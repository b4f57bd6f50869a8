import { type CombinedTable, combineTables, type NamedTable, type Selection } from "@sdi/io";
import { checkLabels, type Labels } from "@sdi/report";
import { prepareBacktest } from "./backtest/prepare.js";
import { prepareComparison } from "./commands/compare.js";
import { prepareRanking } from "./commands/rank.js";
import { prepareRecalibration } from "./commands/recalibrate.js";
import { prepareForecast } from "./forecast/prepare.js";
import type { Job, Prepare, RunOptions } from "./job.js";
import type { Command } from "./options/row.js";
import type { OptionsOf } from "./options/table.js";
import { checkRequired } from "./request/check-required.js";
import { withColumnsApart } from "./request/lists.js";
import type { CheckedRequest } from "./request/request.js";

const PREPARE: { readonly [C in Command]: Prepare<C> } = {
  compare: prepareComparison,
  rank: prepareRanking,
  recalibrate: prepareRecalibration,
  backtest: prepareBacktest,
  forecast: prepareForecast,
};

/** A request whose series are chosen, ready for `analyse`. */
export interface Selected {
  readonly request: CheckedRequest;
  readonly selection: Selection;
  /** What `analyse` runs. */
  readonly job: Job;
  readonly given: RunOptions;
}

/** Makes one table of the request's tables, gives its columns their roles, and lines up the series. */
export function selectRequest(
  tables: readonly NamedTable[],
  checked: CheckedRequest,
  given: RunOptions = {},
): Selected {
  const request = withColumnsApart(checked, tables);
  checkRequired(tables, request);
  given.onProgress?.({ step: "choosing the series" });
  // The options were checked against the same rows that their types are made from.
  const prepare = PREPARE[request.command] as (table: CombinedTable, request: CheckedRequest, given: RunOptions) => Job;
  const job = prepare(combine(tables, request), request, given);
  const labels = request.options.labels as Labels | undefined;
  if (labels) checkLabels(labels, namesIn(job.selection));
  return { request, selection: job.selection, job, given };
}

function combine(tables: readonly NamedTable[], request: CheckedRequest): CombinedTable {
  const options = request.options as OptionsOf<"compare"> &
    OptionsOf<"backtest"> &
    Pick<OptionsOf<"forecast">, "returns" | "prices">;
  const { join = [], where, time, model, by, within = [], across = [] } = options;
  const pool = [...(options.pool ?? []), ...within, ...across];
  const those = (joined: boolean): NamedTable[] => tables.filter(({ name }) => join.includes(name) === joined);
  return combineTables(those(false), {
    ...{ join: those(true), where, time, model, by, pool },
    outcome: options.outcome ?? (options.pnl ?? options.loss)?.[0] ?? options.returns ?? options.prices,
    from: options.from?.toString(),
    to: options.to?.toString(),
  });
}

/** The names that can be given a label: the outcome's, the forecasts' and the time's. */
function namesIn({ groups }: Selection): string[] {
  const names = groups.flatMap((group) =>
    "series" in group
      ? [group.outcomeName, ...(group.quantiles ?? group.series).forecasts.keys(), group.time?.name ?? ""]
      : [],
  );
  return names.filter((name) => name !== "");
}
