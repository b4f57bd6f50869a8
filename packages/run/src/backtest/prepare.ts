import { planBacktest } from "@sdi/backtests";
import { type SelectOptions, selectRiskSeries } from "@sdi/io";
import type { Backtested, Job, Prepare } from "../job.js";
import { optionsFor } from "../options/table.js";
import { comparisonsOf } from "./comparisons.js";

export const prepareBacktest: Prepare<"backtest"> = ({ table, model }, request): Job<Backtested> => {
  const { options } = request;
  const plan = planBacktest({ ...options, var: options.var ?? options.forecasts });
  const roles = optionsFor<SelectOptions>("selection", request);
  const selection = selectRiskSeries(table, { ...roles, model, ...plan.columns });
  return {
    selection,
    step: "backtesting",
    analyse: (group) => ({ kind: "backtest", ...plan.run(group, selection.groups.length) }),
    extras: (result) => ({ comparisons: comparisonsOf(result, selection) }),
  };
};
