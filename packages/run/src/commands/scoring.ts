import { option, phrase, SdiError } from "@sdi/core";
import type { SelectOptions, UsableGroup } from "@sdi/io";
import { checkLoss, parseScore, type Score } from "@sdi/scores";

/** How the forecasts of a table are scored. */
export interface Scoring {
  /** What the selection must know of the score. */
  readonly columns: Pick<SelectOptions, "bounds" | "alpha">;
  /** The score that was asked for, if it is of one target. */
  readonly score: Score | undefined;
  /** Nothing stands for the library's default: squared error, or the weighted interval score for a set of quantiles. */
  scoreOf(group: UsableGroup): Score | undefined;
}

/** A group with several quantile levels gets the weighted interval score, and one with a single level its check loss. */
export function scoring(options: { readonly score?: string; readonly quantile?: string }, own?: Score): Scoring {
  const { score: name, quantile } = options;
  if (own && name !== undefined) {
    throw new SdiError("invalid-option", phrase`${option("score", name)} cannot be used with a score of your own`);
  }
  const wis = name?.trim().toLowerCase() === "wis";
  const score = own ?? (name === undefined || wis ? undefined : parseScore(name));
  const level = score && "alpha" in score.target ? score.target.alpha : null;
  return {
    columns: quantile !== undefined ? {} : wis ? { bounds: true } : { alpha: level },
    score,
    scoreOf({ alpha, quantiles }) {
      if (score && quantile !== undefined && !(score.target.functional === "quantile" && level === alpha)) {
        const keep =
          level === null ? "" : phrase`, or keep that level alone with ${option("where", `${quantile}=${level}`)}`;
        const message = phrase`with ${option("quantile", quantile)} each forecast is scored at its own level: leave out ${option("score", score.name)}${keep}`;
        throw new SdiError("invalid-option", message, undefined, { options: { score: null } });
      }
      return quantiles || alpha === undefined ? score : (own ?? checkLoss(alpha));
    },
  };
}
