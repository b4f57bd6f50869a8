import type { PooledData } from "@sdi/inference";
import { type SelectOptions, selectSeries } from "@sdi/io";
import type { Prepare } from "../job.js";
import { optionsFor } from "../options/table.js";
import { describeWork, groupComparer, testOptions } from "./comparing.js";
import { groupTest } from "./groups-differ.js";

export const prepareRanking: Prepare<"rank"> = ({ table, model }, request, given) => {
  const scores = request.options.scores ?? true;
  const selection = selectSeries(table, { ...optionsFor<SelectOptions>("selection", request), model, scores });
  const groups = groupTest(selection, request);
  const compare = groupComparer(selection, request, given, (group) => {
    const { forecasts: scores, time, weights, series, history }: PooledData = group.series;
    const options = { ...testOptions(request, group, given), rowScores: groups.isWanted };
    return { of: "scores", data: { scores, time, weights, series, history }, options };
  });
  return {
    selection,
    revise: groups.finish,
    step: describeWork(request),
    analyse: (group) => groups.collect(group, compare(group)),
  };
};
