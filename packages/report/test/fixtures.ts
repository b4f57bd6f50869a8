import { seededRandom } from "@sdi/core";
import { type Comparison, compareQuantiles } from "@sdi/inference";

/** An outcome and forecasts of it that get worse in the order named. */
export function sample(names: readonly string[], { n = 120, unit = 1, seed = 1 } = {}) {
  const random = seededRandom(seed);
  const signal = Array.from({ length: n }, () => random.normal());
  const forecast = (i: number) => signal.map((s) => unit * (s + 0.1 * i + (0.2 + 0.15 * i) * random.normal()));
  return {
    outcome: signal.map((s) => unit * (s + 0.7 * random.normal())),
    forecasts: new Map(names.map((name, i) => [name, forecast(i)])),
  };
}

export const numbered = (count: number) => Array.from({ length: count }, (_, i) => `m${i + 1}`);

export const awkwardNames = [
  "<b>M&S</b>",
  '=HYPERLINK("x")',
  "a|b *c* _d_ [e](f) `g` $h$ \\i ~j~",
  "50% of #1 {^}",
  "東京電力の需要予測モデル".repeat(6),
  "line\nbreak \u001b[31m\u202e",
];

type PartName = "score" | "mcb" | "dsc";

/** The result with its first pair's differences replaced. */
export function withDifferences(result: Comparison, parts: Partial<Record<PartName, object>>): Comparison {
  const [pair, ...rest] = result.pairs;
  const changed = Object.entries(parts).map(([part, fields]) => [part, { ...pair[part as PartName], ...fields }]);
  return { ...result, pairs: [{ ...pair, ...Object.fromEntries(changed) }, ...rest] };
}

/** The same, in the result's cross-check. */
export function withRobust(result: Comparison, parts: Partial<Record<PartName, object>>): Comparison {
  const { forecasts, pairs } = withDifferences({ ...result, ...result.robust }, parts);
  return { ...result, robust: { ...result.robust, forecasts, pairs } };
}

/** A forecast hub's 23 levels. */
const hubLevels = [0.01, 0.025, ...Array.from({ length: 19 }, (_, i) => (i + 1) / 20), 0.975, 0.99];

/** Sets of logistic quantiles around the forecasts of `sample`. */
export function quantileSets(names: readonly string[]) {
  const { outcome, forecasts } = sample(names);
  const quantiles = (centre: number[]) => hubLevels.map((p) => centre.map((x) => x + 0.4 * Math.log(p / (1 - p))));
  const sets = new Map([...forecasts].map(([name, centre]) => [name, quantiles(centre)]));
  return compareQuantiles({ outcome, forecasts: sets }, { alphas: hubLevels });
}

export function grouped<Result>(count: number, resultOf: (i: number) => Result) {
  const groups = Array.from({ length: count }, (_, i) => ({ key: { site: `s${i + 1}` }, result: resultOf(i) }));
  return { warnings: [], groups };
}
