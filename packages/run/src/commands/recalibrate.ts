import { planRecalibration, type Recalibrated } from "@sdi/inference";
import { type SelectOptions, selectSeries, trainingRows } from "@sdi/io";
import { formatGains, recalibratedTable } from "@sdi/report";
import type { Job, Prepare } from "../job.js";
import { optionsFor } from "../options/table.js";

export const prepareRecalibration: Prepare<"recalibrate"> = ({ table, model }, request): Job<Recalibrated> => {
  const { score, quantile, train = 0 } = request.options;
  const plan = planRecalibration({ ...optionsFor<object>("library", request), score, quantile });
  // Rows that have no outcome yet are recalibrated too.
  const missing = request.options.missing === "error" ? "error" : "keep";
  const roles = optionsFor<SelectOptions>("selection", request);
  const selection = selectSeries(table, { ...roles, model, ...plan.columns, missing });
  return {
    selection,
    step: "fitting",
    analyse: (group) => plan.run(group, trainingRows(train, group.time)),
    extras: (result) => ({ table: recalibratedTable(result, selection), notes: formatGains(result) }),
  };
};
