import { option, phrase, SdiError, type Warning, warning } from "@sdi/core";
import type { RecalibrateOptions } from "../out-of-sample/options.js";
import { recalibrate, recalibrateQuantiles } from "../out-of-sample/recalibrate.js";
import type { Recalibrated } from "../out-of-sample/results.js";
import type { GroupOfRows } from "./group.js";
import { type ComparisonPlan, type ComparisonRequest, planComparison } from "./plan-comparison.js";

type Request = Omit<RecalibrateOptions, "score" | "train"> & Pick<ComparisonRequest, "score" | "quantile">;

interface Plan {
  /** What `selectSeries` must know of the request. */
  readonly columns: ComparisonPlan["columns"] & { readonly missing: "keep"; readonly pool: null };
  run(group: GroupOfRows, train: number): Recalibrated;
}

/**
 * Recalibrates the groups of a table, under the score that `planComparison` compares them by.
 *
 * @deprecated Use `run` of `@sdi/run`.
 */
export function planRecalibration({ score, quantile, ...options }: Request): Plan {
  const { columns, optionsFor } = planComparison({ score, quantile });
  return {
    columns: { ...columns, missing: "keep", pool: null },
    run(group, train) {
      const { horizon, warnings } = horizonOf(group, options.horizon, train);
      const [given, { score }] = [{ ...options, train, horizon }, optionsFor(group)];
      const { quantiles } = group;
      // A horizon that is given counts the group's own rows, and the table's own counts the steps of its history.
      const series = options.horizon === undefined ? group.series : { ...group.series, history: undefined };
      const result = quantiles
        ? recalibrateQuantiles({ ...series, forecasts: quantiles.forecasts }, { ...given, alphas: quantiles.alphas })
        : recalibrate(series, { ...given, score });
      return { ...result, warnings: [...warnings, ...result.warnings] };
    },
  };
}

/** Unless a horizon is given, the table's own keeps a row from outcomes that came after its forecast was made. */
function horizonOf(
  group: GroupOfRows,
  given: Request["horizon"],
  train: number,
): { horizon: Request["horizon"]; warnings: Warning[] } {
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
