import { option, phrase, SdiError } from "@sdi/core";
import type { SelectOptions, UsableGroup } from "@sdi/io";
import { checkLoss, parseScore, type Score } from "@sdi/scores";

/** How the forecasts of a table are scored. */
export interface Scoring {
  /** What the selection must know of the score. */
  readonly columns: Pick<SelectOptions, "bounds" | "alpha">;
  /** The score that was asked for, if it is of one target. */
  readonly score: Score | undefined;
  /** Nothing stands for the library's default: squared error, the weighted interval score for a set, or the CRPS. */
  scoreOf(group: UsableGroup): Score | undefined;
}

/** A group with several quantile levels gets the weighted interval score, and one with a single level its check loss. */
export function scoring(
  options: { readonly [name in "score" | "quantile" | "sample"]?: string },
  own?: Score,
): Scoring {
  const { score: name, quantile, sample } = options;
  if (own && name !== undefined) {
    throw new SdiError("invalid-option", phrase`${option("score", name)} cannot be used with a score of your own`);
  }
  const [wis, crps] = ["wis", "crps"].map((word) => name?.trim().toLowerCase() === word);
  if (sample === undefined ? crps : wis) throw wrongShape(sample, quantile);
  const score = own ?? (name === undefined || wis || crps ? undefined : parseScore(name));
  const level = score && "alpha" in score.target ? score.target.alpha : null;
  return {
    columns: quantile !== undefined ? {} : wis ? { bounds: true } : { alpha: level },
    score,
    scoreOf({ alpha, quantiles }) {
      // A quantile score with a function of its own serves every level of a set.
      if (quantiles && score?.kind === "quantile" && score.transform) return score;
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

/** For `wis` with draws, or `crps` without. */
function wrongShape(sample: string | undefined, quantile: string | undefined): SdiError {
  const message =
    sample === undefined
      ? phrase`${option("score", "crps")} is for draws: name the column that numbers them with ${option("sample")}. A set of quantiles has ${option("score", "wis")}, which tends to the CRPS as the levels fill in`
      : phrase`${option("score", "wis")} is for a set of quantiles, and draws have ${option("score", "crps")}`;
  const isKnown = (sample ?? quantile) !== undefined;
  return new SdiError("invalid-option", message, undefined, isKnown ? { options: { score: null } } : undefined);
}
