import { compareScores, type PooledData } from "@sdi/inference";
import { type SelectOptions, selectSeries } from "@sdi/io";
import type { Prepare } from "../job.js";
import { optionsFor } from "../options/table.js";
import { addDates, describeWork, testOptions } from "./comparing.js";

export const prepareRanking: Prepare<"rank"> = ({ table, model }, request, given) => {
  const scores = request.options.scores ?? true;
  return {
    selection: selectSeries(table, { ...optionsFor<SelectOptions>("selection", request), model, scores }),
    step: describeWork(request),
    analyse(group) {
      const { forecasts, time, weights, series, history }: PooledData = group.series;
      const options = testOptions(request, group, given);
      return addDates(compareScores({ scores: forecasts, time, weights, series, history }, options), group.time);
    },
  };
};
