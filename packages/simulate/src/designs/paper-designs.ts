import { checkOptionNames, checkProbability, option, phrase, SdiError } from "@sdi/core";
import type { LinearDesign } from "../design.js";
import { type OneOrMore, valuesOf } from "../one-or-more.js";
import { linearDesign } from "./linear-design.js";
import { MEAN_DESIGNS, QUANTILE_DESIGNS } from "./paper-coefficients.js";

export interface PaperGrid {
  /** Default: 0, 0.05, …, up to 0.5 for means and up to 1 for quantiles. */
  readonly k?: OneOrMore<number>;
  /** For the quantile designs. Default: 0.01, 0.05, 0.1, 0.25 and 0.5. */
  readonly alpha?: OneOrMore<number>;
}

const ALPHAS = [0.01, 0.05, 0.1, 0.25, 0.5];
const LARGEST_K = 10;

/**
 * The designs of Dimitriadis and Puke's simulation study, one for each name, α and k. A name is one of "mean-1a" to
 * "mean-6b", "quantile-1", "quantile-2", "quantile-4" or "quantile-5"; "mean" and "quantile" stand for a whole study.
 *
 * @example paperDesigns("mean-2b", { k: [0.1, 0.15] });
 */
export function paperDesigns(names: OneOrMore<string>, grid: PaperGrid = {}): LinearDesign[] {
  checkOptionNames(grid, ["k", "alpha"]);
  const chosen = [...new Set(valuesOf("design", names).flatMap(expand))];
  if (grid.alpha !== undefined && chosen.every((name) => name in MEAN_DESIGNS)) {
    throw new SdiError(
      "invalid-option",
      phrase`${option("alpha")} is for the quantile designs, and ${chosen[0]} forecasts the mean`,
    );
  }
  const alphas = valuesOf("alpha", grid.alpha ?? ALPHAS).map((alpha) => checkProbability("alpha", alpha));
  const ks = (steps: number): number[] =>
    valuesOf("k", grid.k ?? Array.from({ length: steps + 1 }, (_, i) => i / 20)).map(checkK);
  return chosen.flatMap((name) =>
    name in MEAN_DESIGNS
      ? ks(10).map((k) => linearDesign(MEAN_DESIGNS[name](k), { name, k }))
      : alphas.flatMap((alpha) => ks(20).map((k) => linearDesign(QUANTILE_DESIGNS[name](k, alpha), { name, k }))),
  );
}

function expand(name: string): string[] {
  const known = [...Object.keys(MEAN_DESIGNS), ...Object.keys(QUANTILE_DESIGNS)];
  const matches = known.filter((candidate) => candidate === name || candidate.startsWith(`${name}-`));
  if (matches.length > 0) return matches;
  throw new SdiError("unknown-name", `unknown design "${name}"; the designs are mean, quantile, ${known.join(", ")}`);
}

function checkK(k: number): number {
  if (typeof k === "number" && k >= 0 && k <= LARGEST_K) return k;
  throw new SdiError("invalid-option", phrase`${option("k")} must be from 0 to ${LARGEST_K}, got ${k}`);
}
