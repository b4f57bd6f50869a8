import { option, type Phrase, phrase, SdiError } from "@sdi/core";
import { checkLoss, parseScore, type Score } from "@sdi/scores";
import { compare } from "../compare.js";
import type { CompareOptions } from "../options.js";
import { compareQuantiles } from "../quantiles/compare-quantiles.js";
import type { Comparison, QuantileComparison } from "../results.js";
import type { GroupOfRows } from "./group.js";
import { withDates } from "./with-dates.js";

/** @deprecated Use a request of `@sdi/run`. */
export interface ComparisonRequest extends Omit<CompareOptions, "score"> {
  /** A name that `parseScore` knows, or "wis" for sets of quantiles. */
  readonly score?: string | undefined;
  /** The table's column of quantile levels. It makes "wis" the score. */
  readonly quantile?: string | undefined;
}

/** @deprecated Use `run` of `@sdi/run`. */
export interface ComparisonPlan {
  /** What `selectSeries` must know of the request. */
  readonly columns: { readonly quantile?: string; readonly bounds?: boolean; readonly alpha?: number | null };
  /** The options that a group is compared with. */
  optionsFor(group: GroupOfRows): CompareOptions;
  run(group: GroupOfRows): Comparison<null> | QuantileComparison;
}

/**
 * Compares the groups of a table. A group with several quantile levels gets the
 * weighted interval score, and one with a single level gets that level's check loss. The cross-check is on, unless the
 * request itself chooses how variances are estimated.
 *
 * @deprecated Use `run` of `@sdi/run`.
 */
export function planComparison({ score: name, quantile, ...given }: ComparisonRequest): ComparisonPlan {
  const wis = name?.trim().toLowerCase() === "wis";
  const score = name === undefined || wis ? undefined : parseScore(name);
  const chosen = [given.method, given.kernel, given.bandwidth, given.cosines].some((value) => value !== undefined);
  const options = { ...given, crossCheck: given.crossCheck ?? !chosen };

  function optionsFor({ alpha, quantiles }: GroupOfRows): CompareOptions {
    if (score && quantile !== undefined && !(score.target.functional === "quantile" && score.target.alpha === alpha)) {
      throw new SdiError("invalid-option", levelsDecide(score, quantile));
    }
    return quantiles ? options : { ...options, score: alpha === undefined ? score : checkLoss(alpha) };
  }

  return {
    columns: quantile !== undefined ? { quantile } : wis ? { bounds: true } : { alpha: levelOf(score) },
    optionsFor,
    run(group) {
      const { series, quantiles } = group;
      const result = quantiles
        ? compareQuantiles(
            { ...series, forecasts: quantiles.forecasts },
            { ...optionsFor(group), alphas: quantiles.alphas },
          )
        : compare(series, optionsFor(group));
      return withDates(result, group);
    },
  };
}

function levelOf(score: Score | undefined): number | null {
  return score && "alpha" in score.target ? score.target.alpha : null;
}

function levelsDecide(score: Score, column: string): Phrase {
  const level = levelOf(score);
  const keep = level === null ? "" : phrase`, or keep that level alone with ${option("where", `${column}=${level}`)}`;
  return phrase`with ${option("quantile", column)} each forecast is scored at its own level: leave out ${option("score", score.name)}${keep}`;
}
