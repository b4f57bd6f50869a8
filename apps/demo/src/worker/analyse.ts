import { backtest } from "@sdi/backtests";
import { checkProbability, SdiError } from "@sdi/core";
import { type CompareOptions, compare, residualChecks } from "@sdi/inference";
import { analyseGroups, type Grouped, type Selection, selectSeries, type Table, type UsableGroup } from "@sdi/io";
import type { Observations } from "@sdi/report/figures";
import { parseScore } from "@sdi/scores";
import { alphaOf, type Choices, needsAlpha, scoreName, type View } from "../choices.js";
import type { Analysis } from "../messages.js";

/** Runs what the choices ask for, by the same calls as the command line. */
export function analyse(table: Table, choices: Choices, view: View): Analysis {
  const { outcome, forecasts, by, time, model } = choices;
  if (forecasts.length === 0) throw new SdiError("invalid-option", "choose at least one forecast");
  if (needsAlpha(choices)) checkProbability("alpha", alphaOf(choices));
  const selection = selectSeries(table, { outcome, forecasts, by, time: time || undefined, model: model || undefined });
  if (view === "backtest") {
    const options = { alpha: alphaOf(choices), varSign: choices.varSign };
    const result = analyseGroups(selection, ({ outcome, forecasts }) => backtest({ outcome, forecasts }, options));
    return { kind: view, result, input: withData(result, selection, () => ({})) };
  }
  const options = compareOptions(choices);
  const result = analyseGroups(selection, (series) => compare(series, options));
  const input = withData(result, selection, ({ series }) => ({ residuals: residualChecks(series, options) }));
  return { kind: view, result, input };
}

function compareOptions(choices: Choices): CompareOptions {
  const { method, isotonic, murphy, confidenceSet } = choices;
  return {
    score: parseScore(scoreName(choices)),
    method,
    level: Number(choices.level),
    baseline: choices.baseline || undefined,
    adjust: choices.holm ? "holm" : "none",
    isotonic,
    murphy,
    confidenceSet,
  };
}

type WithData<Result, Extra> = Observations & Extra & { readonly result: Result };

/** Each result beside its series, as plain data that can leave the worker. */
function withData<Result extends object, Extra>(
  result: Result | Grouped<Result>,
  selection: Selection,
  extra: (group: UsableGroup) => Extra,
): WithData<Result, Extra> | Grouped<WithData<Result, Extra>> {
  const joined = (one: Result, i: number): WithData<Result, Extra> => {
    const group = selection.groups[i] as UsableGroup;
    const time = group.time && { name: group.time.name, kind: group.time.kind, values: group.time.values };
    return { result: one, series: group.series, outcome: group.outcomeName, time, ...extra(group) };
  };
  if (!("groups" in result)) return joined(result, 0);
  const groups = result.groups.map((group, i) =>
    "error" in group ? group : { ...group, result: joined(group.result, i) },
  );
  return { ...result, groups };
}
