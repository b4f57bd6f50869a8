import { type Warning, warning } from "@sdi/core";
import { compareShortfalls } from "@sdi/inference";
import { completeRows, valuesAt } from "../days.js";
import type { ShortfallPair, ShortfallTests } from "../results.js";
import { FEWEST_ROWS } from "../sample.js";
import { about } from "../warnings.js";

/** A model's VaR `x` and ES `e` as lower tails, for all the rows, and the `rows` that have both and an outcome. */
export interface Model {
  readonly name: string;
  readonly x: Float64Array;
  readonly e: Float64Array;
  readonly rows: Int32Array;
}

interface Compared {
  readonly parts: readonly Pick<ShortfallTests, "score" | "mcb" | "dsc" | "unc">[];
  readonly pairs: readonly ShortfallPair[];
  readonly warnings: readonly Warning[];
}

/** Each model's FZ0 score and its parts on its own days, and each pair's differences on the days that both have. */
export function compareModels(y: Float64Array, models: readonly Model[], alpha: number, n: number): Compared {
  const [{ rows }] = models;
  const isAligned = models.every(
    (model) => model.rows.length === rows.length && model.rows.every((t, i) => t === rows[i]),
  );

  function compareOn(days: Int32Array, some: readonly Model[]): Compared {
    const series = (part: "x" | "e"): Map<string, Float64Array> =>
      new Map(some.map((model) => [model.name, valuesAt(model[part], days)]));
    const data = { outcome: valuesAt(y, days), forecasts: series("x"), shortfalls: series("e") };
    const { forecasts, pairs, unc, warnings } = compareShortfalls(data, { alpha });
    const own = days.length < n && { n: days.length };
    return {
      parts: forecasts.map(({ score, mcb, dsc }) => ({ score, ...(unc && { mcb, dsc, unc }), ...own })),
      pairs: pairs.map((pair) => ({ ...pair, ...own })),
      warnings: warnings.filter(({ code }) => code !== "small-sample").map((said) => about("FZ0 score", said)),
    };
  }

  function comparePair(first: Model, second: Model): Omit<Compared, "parts"> {
    const shared = completeRows(first.rows, [second.x, second.e]);
    if (shared.length >= FEWEST_ROWS) return compareOn(shared, [first, second]);
    const message = `"${first.name}" and "${second.name}" share ${shared.length} days, too few to compare their scores`;
    return { pairs: [], warnings: [warning("test-unavailable", message)] };
  }

  if (isAligned) return compareOn(rows, models);
  const alone = models.map((model) => compareOn(model.rows, [model]));
  const paired = models.flatMap((first, i) => models.slice(i + 1).map((second) => comparePair(first, second)));
  return {
    parts: alone.flatMap(({ parts }) => parts),
    pairs: paired.flatMap(({ pairs }) => pairs),
    warnings: [...alone, ...paired].flatMap(({ warnings }) => warnings),
  };
}
