import { compareScores, type PooledData } from "@sdi/inference";
import { type SelectOptions, selectSeries } from "@sdi/io";
import type { Prepare } from "../job.js";
import { optionsFor } from "../options/table.js";
import { addDates, describeWork, testOptions } from "./comparing.js";
import { groupTest } from "./groups-differ.js";

export const prepareRanking: Prepare<"rank"> = ({ table, model }, request, given) => {
  const scores = request.options.scores ?? true;
  const selection = selectSeries(table, { ...optionsFor<SelectOptions>("selection", request), model, scores });
  const groups = groupTest(selection, request);
  return {
    selection,
    revise: groups.finish,
    step: describeWork(request),
    analyse(group) {
      const { forecasts, time, weights, series, history }: PooledData = group.series;
      const options = { ...testOptions(request, group, given), rowScores: groups.isWanted };
      const result = compareScores({ scores: forecasts, time, weights, series, history }, options);
      return groups.collect(group, addDates(result, group.time));
    },
  };
};
