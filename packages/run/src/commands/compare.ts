import { type SelectOptions, selectSeries, type UsableGroup } from "@sdi/io";
import { withDeskAdvice } from "../backtest/advice.js";
import { withLossSigns } from "../backtest/signs.js";
import type { Prepare } from "../job.js";
import { optionsFor } from "../options/table.js";
import { crossChecks, describeWork, groupComparer, testOptions } from "./comparing.js";
import { groupTest } from "./groups-differ.js";
import type { LibraryCall } from "./library-call.js";
import { scoring } from "./scoring.js";

export const prepareComparison: Prepare<"compare"> = ({ table, model }, request, given) => {
  const { columns, score, scoreOf } = scoring(request.options, given.score);
  const selection = selectSeries(table, { ...optionsFor<SelectOptions>("selection", request), model, ...columns });
  const groups = groupTest(selection, request);
  const isEither = request.options.varSign === "either";
  const signed = (group: UsableGroup): ReturnType<typeof withLossSigns> =>
    isEither ? withLossSigns(group, scoreOf(group)) : { group, warnings: [] };

  const compare = groupComparer(selection, request, given, (group): LibraryCall => {
    const { series, quantiles, draws } = signed(group).group;
    const options = {
      ...testOptions(request, group, given),
      crossCheck: crossChecks(request),
      rowScores: groups.isWanted,
      score: scoreOf(group),
      ...(isEither && { varSign: undefined }),
    };
    if (draws) return { of: "draws", data: { ...series, forecasts: draws }, options };
    if (!quantiles) return { of: "forecasts", data: series, options };
    const { forecasts, alphas } = quantiles;
    return { of: "quantiles", data: { ...series, forecasts }, options: { ...options, alphas } };
  });
  return {
    selection,
    step: describeWork(request),
    revise: (result) => groups.finish(withDeskAdvice(result, table, request.options, score)),
    analyse(group) {
      const result = compare(group);
      return groups.collect(group, { ...result, warnings: [...signed(group).warnings, ...result.warnings] });
    },
  };
};
