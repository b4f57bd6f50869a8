import type { Backtests } from "@sdi/backtests";
import type { Grouped } from "@sdi/core";
import type { Recalibrated } from "@sdi/inference";
import { backtestFindings } from "./content/backtests/findings.js";
import { lowestScore } from "./content/difference-findings.js";
import type { AnyComparison } from "./content/verdicts.js";
import { formatGains } from "./format-recalibration.js";
import { isGrouped, kindOf } from "./kind.js";
import { counted } from "./text/phrases.js";
import type { Wording } from "./wording.js";

type Result = AnyComparison | Backtests | Recalibrated;

/** The few sentences that open the text of a result. */
export function answerOf(result: Result | Grouped<Result>, _wording: Wording = {}): string {
  if (isGrouped(result)) return `${counted(result.groups.length, "group")}, each analysed on its own.`;
  switch (kindOf(result)) {
    case "backtest":
      return backtestFindings(result as Backtests).items[0];
    case "recalibration":
      return formatGains(result as Recalibrated)[0];
    default:
      return lowestScore(result as AnyComparison);
  }
}
