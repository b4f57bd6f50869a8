import { compare, compareQuantiles, compareSamples } from "@sdi/inference";
import { type SelectOptions, selectSeries } from "@sdi/io";
import { withDeskAdvice } from "../backtest/advice.js";
import { withLossSigns } from "../backtest/signs.js";
import type { Prepare } from "../job.js";
import { optionsFor } from "../options/table.js";
import { addDates, crossChecks, describeWork, testOptions } from "./comparing.js";
import { groupTest } from "./groups-differ.js";
import { scoring } from "./scoring.js";

export const prepareComparison: Prepare<"compare"> = ({ table, model }, request, given) => {
  const { columns, score, scoreOf } = scoring(request.options, given.score);
  const selection = selectSeries(table, { ...optionsFor<SelectOptions>("selection", request), model, ...columns });
  const groups = groupTest(selection, request);
  return {
    selection,
    step: describeWork(request),
    revise: (result) => groups.finish(withDeskAdvice(result, table, request.options, score)),
    analyse(selected) {
      const isEither = request.options.varSign === "either";
      const { group, warnings } = isEither
        ? withLossSigns(selected, scoreOf(selected))
        : { group: selected, warnings: [] };
      const { series, quantiles, draws } = group;
      const options = {
        ...testOptions(request, group, given),
        crossCheck: crossChecks(request),
        rowScores: groups.isWanted,
        score: scoreOf(group),
        ...(isEither && { varSign: undefined }),
      };
      const result = draws
        ? compareSamples({ ...series, forecasts: draws }, options)
        : quantiles
          ? compareQuantiles({ ...series, forecasts: quantiles.forecasts }, { ...options, alphas: quantiles.alphas })
          : compare(series, options);
      return groups.collect(group, addDates({ ...result, warnings: [...warnings, ...result.warnings] }, group.time));
    },
  };
};
