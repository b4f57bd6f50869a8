import { option, phrase, SdiError, type Warning, warning } from "@sdi/core";
import { checkLoss } from "@sdi/scores";
import { meanKnownScore, type RecalibrateOptions, recalibrate } from "../out-of-sample/recalibrate.js";
import type { Recalibrated } from "../out-of-sample/results.js";
import { distinct } from "../warnings/distinct.js";
import type { GroupOfRows } from "./group.js";
import { type ComparisonPlan, type ComparisonRequest, planComparison } from "./plan-comparison.js";

type Request = Omit<RecalibrateOptions, "score" | "train"> & Pick<ComparisonRequest, "score" | "quantile">;

interface Plan {
  /** What `selectSeries` must know of the request. */
  readonly columns: ComparisonPlan["columns"] & { readonly missing: "keep"; readonly pool: null };
  run(group: GroupOfRows, train: number): Recalibrated;
}

/** How the command line and the browser app recalibrate the groups of a table, under the score that they compare by. */
export function planRecalibration({ score, quantile, ...options }: Request): Plan {
  const { columns, optionsFor } = planComparison({ score, quantile });
  return {
    columns: { ...columns, missing: "keep", pool: null },
    run(group, train) {
      const { horizon, warnings } = horizonOf(group, options.horizon, train);
      const given = { ...options, train, horizon, score: optionsFor(group).score };
      const { series, quantiles } = group;
      const result = quantiles ? byLevel(series, quantiles, given) : recalibrate(series, given);
      return { ...result, warnings: [...warnings, ...result.warnings] };
    },
  };
}

/** Unless a horizon is given, the table's own keeps a row from outcomes that came after its forecast was made. */
function horizonOf(
  group: GroupOfRows,
  given: number | undefined,
  train: number,
): { horizon: number; warnings: Warning[] } {
  const ahead = given === undefined ? group.rowsAhead?.() : undefined;
  if (!ahead || ahead.rows === 1) return { horizon: given ?? 1, warnings: [] };
  const seen = `by column "${ahead.column}", the forecasts look up to ${ahead.rows} rows ahead`;
  const remedy = phrase`if that is wrong, give ${option("horizon")}`;
  if (ahead.rows > train) {
    throw new SdiError("too-few-rows", phrase`${seen}, beyond the ${train} rows of ${option("train")}; ${remedy}`);
  }
  const message = phrase`${seen}, so that is taken as the horizon; ${remedy}`;
  return { horizon: ahead.rows, warnings: [warning("horizon-taken", message)] };
}

/** Each level is recalibrated alone. A row's quantiles are then put in order, which cannot raise their total loss. */
function byLevel(
  series: GroupOfRows["series"],
  { alphas, forecasts }: NonNullable<GroupOfRows["quantiles"]>,
  options: RecalibrateOptions,
): Recalibrated {
  const sets = forecasts instanceof Map ? [...forecasts] : Object.entries(forecasts);
  const levels = alphas.map((alpha, l) =>
    recalibrate(
      { ...series, forecasts: new Map(sets.map(([name, set]) => [name, set[l]])) },
      { ...options, score: checkLoss(alpha) },
    ),
  );
  const y = Array.from(series.outcome).slice(options.train);
  const sign = options.varSign === "loss" ? -1 : 1;
  const ordered = sets.flatMap((_, m) => {
    const own = levels.map((level) => level.forecasts[m]);
    const rows = y.map((_, t) => own.map(({ values }) => sign * values[t]).sort((a, b) => a - b));
    return alphas.map((alpha, l) => {
      const values = rows.map((row) => row[l]);
      return {
        ...own[l],
        alpha,
        values: values.map((x) => sign * x),
        after: meanKnownScore(values, y, checkLoss(alpha)),
      };
    });
  });
  // A set's levels are stated, so one that is far off is miscalibrated, and no sign of another target.
  const warnings = distinct(levels.flatMap((one) => one.warnings)).filter(({ code }) => code !== "suspect-target");
  return { ...levels[0], score: "wis", forecasts: ordered, warnings };
}
