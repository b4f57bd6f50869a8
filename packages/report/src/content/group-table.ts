import type { Grouped } from "@sdi/core";
import type { Column, TableBlock } from "../table.js";
import { columnsOf, tableOf } from "../table.js";
import { columnFormat, formatCount, formatPercent, formatPValue } from "../text/numbers.js";
import type { Evidence, Judge } from "./evidence.js";
import { judgeOf, shortage, shortageRule } from "./evidence.js";
import { largerP, starNote, starredP, stars } from "./stars.js";
import type { AnyComparison, AnyForecast, AnyPair } from "./verdicts.js";
import {
  findingPartsOf,
  hasCrossCheck,
  hasFewOrigins,
  hasTests,
  isDecomposed,
  leader,
  partLabels,
  ranking,
  referencePairs,
  reversed,
} from "./verdicts.js";

/** A column of the table. `cell` gives `undefined` for a group that has nothing to put there. */
interface GroupColumn {
  readonly label: string;
  readonly isText?: true;
  cell(group: Summarized): string | number | undefined;
}

interface Summarized {
  readonly result: AnyComparison;
  readonly judge: Judge;
  readonly best: AnyForecast;
  readonly pair: AnyPair | undefined;
}

/** The pair that stands for a group: the lowest score less the runner-up, or the best of the others less the baseline. */
export function headlinePair(result: AnyComparison): AnyPair | undefined {
  const [pair] = referencePairs(result);
  return pair && result.settings.baseline === null ? reversed(pair) : pair;
}

/** One row for each group, in the groups' order. `results` are those of the groups that have one. */
export function groupTable({ groups }: Grouped<AnyComparison>, results: readonly AnyComparison[]): TableBlock {
  const most = results.reduce((count, { forecasts }) => Math.max(count, forecasts.length), 0);
  const baseline = results[0]?.settings.baseline ?? null;
  const isChecked = results.some(hasCrossCheck);
  const columns: GroupColumn[] = [
    { label: "Rows", cell: ({ result }) => `${shortage(result) ? "†" : ""}${formatCount(result.n)}` },
    ...(most > 1 ? pairColumns(most, baseline, isChecked) : singleColumns(results.some(isDecomposed), isChecked)),
    ...setColumns(results),
  ];
  const cells = groups.map((group): (string | number)[] => {
    const key = Object.values(group.key).join(", ");
    if ("error" in group) return [key, "failed", ...columns.slice(1).map(() => "")];
    const { result } = group;
    const summarized = { result, judge: judgeOf(result), best: ranking(result)[0], pair: headlinePair(result) };
    return [key, ...columns.map((column) => column.cell(summarized) ?? "")];
  });
  const subject =
    baseline === null ? "the best forecast against the runner-up" : `the best other forecast against ${baseline}`;
  const column = columnsOf(cells);
  const shown = [
    column(Object.keys(groups[0]?.key ?? {}).join(", "), ([key]) => key),
    ...columns.map(({ label, isText }, j) => column(label, (row) => row[j + 1], isText ? undefined : "number")),
  ];
  const holm = results[0]?.settings.adjust === "holm" ? ", with Holm's adjustment within the group" : "";
  const kind = results[0]?.settings.monitor ? "anytime p-values" : "p-values";
  const key = `The ${kind} are for the difference in score${holm}. "Tests find" lists where the first forecast is clearly better or worse${isChecked ? ", by both tests" : ""}.`;
  const notes = [
    ...(most > 1 ? [key] : []),
    ...(results.some(shortage) ? [`† The p-values are rough: ${shortageRule}.`] : []),
  ];
  const caption = most > 1 ? `Each group: ${subject}` : "Each group";
  return { ...tableOf(caption, shown, notes.length > 0 ? [notes.join(" ")] : []), groupOfRow: groups.map((_, i) => i) };
}

function pairColumns(most: number, baseline: string | null, isChecked: boolean): GroupColumn[] {
  const against: GroupColumn =
    most > 2 && baseline === null
      ? { label: "Runner-up", isText: true, cell: ({ pair }) => pair?.second }
      : { label: "Difference", cell: ({ pair }) => pair?.score.estimate };
  return [
    {
      label: baseline === null ? "Best" : "Forecast",
      isText: true,
      cell: ({ pair, best }) => pair?.first ?? best.name,
    },
    against,
    ...testColumns("p", isChecked, ({ pair, judge }) => pair && judge.difference(pair, "score")),
    { label: "Tests find", isText: true, cell: ({ result, pair, judge }) => pair && standing(result, pair, judge) },
  ];
}

/** "better score, DSC; worse MCB", from the side of the pair's first forecast. */
function standing(result: AnyComparison, pair: AnyPair, judge: Judge): string {
  const clear = findingPartsOf(result).filter((part) => judge.difference(pair, part).support === "both");
  const side = (word: string, name: string): string[] => {
    const won = clear.filter((part) => leader(pair, part) === name);
    return won.length > 0
      ? [`${word} ${won.map((part) => (part === "score" ? part : partLabels[part])).join(", ")}`]
      : [];
  };
  return [...side("better", pair.first), ...side("worse", pair.second)].join("; ") || "–";
}

function singleColumns(decomposed: boolean, isChecked: boolean): GroupColumn[] {
  const component = (part: "mcb" | "dsc"): GroupColumn[] => [
    { label: partLabels[part], cell: ({ best }) => best[part]?.estimate },
    ...testColumns(`p(${partLabels[part]} = 0)`, isChecked, ({ best, judge }) => judge.component(best, part)),
  ];
  return [
    { label: "Score", cell: ({ best }) => best.score.estimate },
    ...(decomposed ? [...component("mcb"), ...component("dsc")] : []),
  ];
}

function testColumns(
  label: string,
  isChecked: boolean,
  test: (group: Summarized) => Evidence | undefined,
): GroupColumn[] {
  const column = (heading: string, method: "p" | "robustP"): GroupColumn => ({
    label: heading,
    cell: (group) => {
      const evidence = test(group);
      return evidence && formatPValue(evidence[method] ?? null, group.judge.size);
    },
  });
  return [column(label, "p"), ...(isChecked ? [column("Robust p", "robustP")] : [])];
}

/** How many forecasts are not plainly ruled out of the confidence set. */
function setColumns(results: readonly AnyComparison[]): GroupColumn[] {
  const set = results.find(({ confidenceSet }) => confidenceSet)?.confidenceSet;
  if (!set) return [];
  const cell: GroupColumn["cell"] = ({ result: { forecasts, confidenceSet }, judge }) =>
    confidenceSet &&
    `${forecasts.filter(({ name }) => judge.membership(name).support !== "both").length} of ${forecasts.length}`;
  return [{ label: `May be best (${formatPercent(set.level)})`, cell }];
}

/** One table for a paper, with a row for each group and forecast: its decomposition, and how far it is from the reference. */
export function paperGroupTable({ groups }: Grouped<AnyComparison>): TableBlock {
  const entries = groups.flatMap((group) => {
    if (!("result" in group)) return [];
    const { result } = group;
    const [judge, pairs] = [judgeOf(result), referencePairs(result)];
    return ranking(result).map((forecast: AnyForecast, i) => {
      const pair: AnyPair | undefined = pairs.find(({ first }) => first === forecast.name);
      const key = i === 0 ? Object.values(group.key).join(", ") : "";
      return { key, result, judge, forecast, pair, test: pair && judge.difference(pair, "score") };
    });
  });
  type Entry = (typeof entries)[number];
  const column = columnsOf(entries);
  const starred = (
    label: string,
    numberOf: (entry: Entry) => number | undefined,
    testOf?: (entry: Entry) => Evidence | undefined,
  ): Column => {
    const write = columnFormat(entries.flatMap((entry) => numberOf(entry) ?? []));
    const cell = (entry: Entry): string => {
      const [value, test] = [numberOf(entry), testOf?.(entry)];
      return value === undefined ? "" : write(value) + (test ? stars(test) : "");
    };
    return column(label, cell, "number");
  };
  const results = entries.map(({ result }) => result);
  const typical = results.find((result) => hasTests(result) && !hasFewOrigins(result)) ?? results[0];
  const components = [
    starred("UNC", ({ forecast, result }) =>
      isDecomposed(result) ? (forecast.unc ?? result.unc).estimate : undefined,
    ),
    ...(["mcb", "dsc"] as const).map((part) =>
      starred(
        partLabels[part],
        ({ forecast }) => forecast[part]?.estimate,
        ({ forecast, judge }) => judge.component(forecast, part),
      ),
    ),
  ];
  const difference = [
    starred(
      "Difference",
      ({ pair }) => pair?.score.estimate,
      ({ test }) => test,
    ),
    column("p", ({ test }) => (test ? starredP(largerP(test)) : ""), "p"),
  ];
  const hasPairs = entries.some(({ pair }) => pair);
  const { baseline, adjust, monitor } = typical.settings;
  const columns = [
    column(Object.keys(groups[0].key).join(", "), ({ key }) => key),
    column("Forecast", ({ forecast }) => forecast.name),
    column("n", ({ forecast, result }) => forecast.n ?? result.n, "count"),
    starred("Score", ({ forecast }) => forecast.score.estimate),
    ...(isDecomposed(typical) ? components : []),
    ...(hasPairs ? difference : []),
  ];
  const adjusted = adjust === "holm" ? ", adjusted within the group as in Holm (1979)" : "";
  return tableOf(isDecomposed(typical) ? "Score decomposition by group" : "Mean scores by group", columns, [
    isDecomposed(typical)
      ? "Score = MCB (miscalibration) − DSC (discrimination) + UNC (uncertainty). MCB and DSC are tested against zero."
      : "",
    hasPairs
      ? `The difference is in score, from ${baseline ?? "the group's best forecast"}, with its two-sided ${monitor ? "anytime " : ""}p-value${adjusted}${hasCrossCheck(typical) ? ": the larger of the two tests'" : ""}.`
      : "",
    starNote(typical),
  ]);
}
