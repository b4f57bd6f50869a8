import { SdiError, warning } from "@sdi/core";
import { diagnose } from "../diagnostics/diagnostics.js";
import { withHolm } from "../extras/holm.js";
import type { CompareOptions } from "../options.js";
import type { ScorePair } from "../results.js";
import { choosePairs } from "../sample/names.js";
import { type Rows, subsetOf } from "../sample/rows.js";
import { rowsWhere } from "../sample/take.js";
import { distinct, firstOfEachCode } from "../warnings/distinct.js";
import { type AnyComparison, mergeForecasts, pairIn } from "./merge.js";
import { sharedMeans, withRelativeSkill } from "./relative-skill.js";
import { type Comparer, compareShared, type Entrant, groupByGaps, patchwork } from "./shared-rows.js";

/** Judges each forecast on its own rows, and each pair on the rows that both have, by the usual comparison of those. */
export function compareWithGaps<Result extends AnyComparison>(
  rows: Rows,
  options: CompareOptions,
  compareRows: Comparer<Result>,
): Result {
  const { baseline, adjust } = rows.settings;
  const compare = (models: readonly Entrant[], more: CompareOptions): Result | undefined =>
    compareShared(rows, models, { ...options, ...more }, compareRows);

  // Models with the same gaps are compared in one go, as all are where there is no gap.
  const { entrants, groups } = groupByGaps(rows.models);
  const results = groups.flatMap((group) => compare(group, { rowScores: true }) ?? []);
  const resultOf = new Map(results.flatMap((result) => result.forecasts.map(({ name }) => [name, result])));
  const models = entrants.filter(({ name }) => resultOf.has(name));
  const absent = entrants.filter(({ name }) => !resultOf.has(name)).map(({ name }) => name);
  if (models.length === 0 || absent.some((name) => name === baseline)) {
    throw new SdiError("too-few-rows", `forecast "${baseline ?? absent[0]}" has no row that can be used`);
  }
  const tested = choosePairs(models, baseline).map(([first, second]) => {
    const isAlike = resultOf.get(first.name) === resultOf.get(second.name);
    const result = isAlike
      ? resultOf.get(first.name)
      : compare([first, second], { diagnostics: false, isotonic: false });
    return { first: first.name, second: second.name, result };
  });

  // The count of rows and UNC are those of the rows that have any forecast.
  const covered = subsetOf(
    rows,
    rowsWhere(rows.timeline.n, (t) => models.some(({ has }) => has[t])),
    models,
  );
  const whole =
    results.length === 1
      ? results[0]
      : (compareShared(
          covered,
          [patchwork(covered.models)],
          { ...options, rowScores: false, isotonic: false },
          compareRows,
        ) as Result);
  const { robust: _, rowScores: __, diagnostics, ...frame } = whole;
  const { robust, figures, ...own } = mergeForecasts(models, results, whole);
  const pairsOf = (part: "main" | "robust"): ScorePair<null>[] => {
    const pairs = tested.map((pair) => pairIn(pair, part, whole.unc !== undefined));
    return adjust === "holm" ? withHolm(pairs) : pairs;
  };
  const rowScores = new Map(results.flatMap((result) => [...(result.rowScores ?? [])]));
  const meanScore = sharedMeans(
    models.map(({ name }) => rowScores.get(name)),
    rows.timeline,
  );

  const said = results.flatMap((result) => result.warnings);
  const ofPairs = tested.flatMap(({ first, second, result }) => {
    if (!result)
      return warning(
        "no-shared-rows",
        `"${first}" and "${second}" share no row, so their differences are given as 0, with no test`,
      );
    return result.warnings.filter(
      ({ code, message }) =>
        !said.some((one) => one.code === code && (code !== "test-unavailable" || one.message === message)),
    );
  });
  return {
    ...frame,
    ...own,
    forecasts: withRelativeSkill(own.forecasts, meanScore, baseline),
    pairs: pairsOf("main"),
    ...(robust && { robust: { forecasts: withRelativeSkill(robust, meanScore, baseline), pairs: pairsOf("robust") } }),
    ...(diagnostics && { diagnostics: results.length === 1 ? diagnostics : { ...diagnose(covered, []), ...figures } }),
    ...(options.rowScores && { rowScores }),
    warnings: distinct([
      ...rows.warnings,
      ...absent.map((name) => warning("absent-forecast", `"${name}" has no row that can be used, and is left out`)),
      ...said,
      ...firstOfEachCode(ofPairs, "pairs"),
    ]),
  } as unknown as Result;
}
