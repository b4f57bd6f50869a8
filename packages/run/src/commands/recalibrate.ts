import { option, phrase, type Warning, warning } from "@sdi/core";
import { type Recalibrated, type RecalibrateOptions, recalibrate, recalibrateQuantiles } from "@sdi/inference";
import { type SelectOptions, selectSeries, trainingRows, type UsableGroup } from "@sdi/io";
import { formatGains, recalibratedTable } from "@sdi/report";
import type { Job, Prepare } from "../job.js";
import { optionsFor } from "../options/table.js";
import { scoring } from "./scoring.js";

export const prepareRecalibration: Prepare<"recalibrate"> = ({ table, model }, request, given): Job<Recalibrated> => {
  const { columns, scoreOf } = scoring(request.options, given.score);
  // Rows that have no outcome yet are recalibrated too.
  const missing = request.options.missing === "error" ? "error" : "keep";
  const roles = optionsFor<SelectOptions>("selection", request);
  const selection = selectSeries(table, { ...roles, model, ...columns, missing, outOfSample: true });
  return {
    selection,
    step: "fitting",
    analyse(group) {
      const { series, quantiles } = group;
      const train = trainingRows(request.options.train ?? 0, group.time, "time" in series ? "times" : "rows");
      const options = {
        ...optionsFor<RecalibrateOptions>("library", request),
        ...group.options,
        train,
        score: scoreOf(group),
      };
      const result = quantiles
        ? recalibrateQuantiles({ ...series, forecasts: quantiles.forecasts }, { ...options, alphas: quantiles.alphas })
        : recalibrate(series, options);
      const taken = request.options.horizon === undefined ? horizonWarnings(group) : [];
      return { ...result, warnings: [...taken, ...result.warnings] };
    },
    extras: (result) => ({ table: recalibratedTable(result, selection), notes: formatGains(result) }),
  };
};

/** Says where the table's own horizon decided what a row could learn from. */
function horizonWarnings(group: UsableGroup): Warning[] {
  const ahead = group.rowsAhead?.();
  if (!ahead || ahead.rows === 1) return [];
  const seen = `by column "${ahead.column}", the forecasts look up to ${ahead.rows} times ahead`;
  return [
    warning(
      "horizon-taken",
      phrase`${seen}, so each row keeps to its own horizon; if that is wrong, give ${option("horizon")}`,
    ),
  ];
}
