import type { Backtests } from "@sdi/backtests";
import type { Grouped } from "@sdi/core";
import type { Recalibrated } from "@sdi/inference";
import { backtestOutline } from "./content/backtests/outline.js";
import { comparisonOutline } from "./content/comparison-outline.js";
import type { AnyComparison } from "./content/verdicts.js";
import { recalibrationAnswer } from "./format-recalibration.js";
import { groupResults } from "./group-keys.js";
import { isGrouped, kindOf } from "./kind.js";
import { answerText } from "./outline.js";
import type { Wording } from "./wording.js";

type Result = AnyComparison | Backtests | Recalibrated;

/**
 * The one to three sentences that open the text of a result of any kind. For a comparison they say which forecast has
 * the lower score, by how much, whether that is more than chance, and why.
 *
 * @example answerOf(compare({ outcome, forecasts }))
 */
export function answerOf(result: Result | Grouped<Result>, wording: Wording = {}): string {
  const [first] = isGrouped(result) ? groupResults(result) : [result];
  switch (first && kindOf(first)) {
    case "backtest":
      return answerText(backtestOutline, result as Backtests | Grouped<Backtests>, wording);
    case "recalibration":
      return answerText({ answer: recalibrationAnswer }, result as Recalibrated | Grouped<Recalibrated>, wording);
    default:
      return answerText(comparisonOutline, result as AnyComparison | Grouped<AnyComparison>, wording);
  }
}
