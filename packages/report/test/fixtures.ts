import { seededRandom } from "@sdi/core";
import type { Comparison } from "@sdi/inference";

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
