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
      const given = { ...options, train, score: optionsFor(group).score };
      return group.quantiles ? byLevel(group.series, group.quantiles, given) : recalibrate(group.series, given);
    },
  };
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
  return { ...levels[0], score: "wis", forecasts: ordered, warnings: distinct(levels.flatMap((one) => one.warnings)) };
}
