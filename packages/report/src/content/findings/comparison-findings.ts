import type { List } from "../../blocks.js";
import { formatPercent } from "../../text/numbers.js";
import { counted } from "../../text/phrases.js";
import { judgeOf, shortage } from "../evidence.js";
import { murphyFindings } from "../murphy-findings.js";
import { type AnyComparison, hasManyPairs, hasTests, isDecomposed, partsOf, significance } from "../verdicts.js";
import { componentFindings } from "./component-findings.js";
import { lowestScore, pairFinding, rankingFindings } from "./difference-findings.js";
import { clarkWestFindings, fluctuationFindings } from "./further-findings.js";
import { confidenceSetFindings } from "./set-findings.js";

/**
 * What the tests show, in sentences. A finding is stated plainly only if the cross-check, where there is one, supports
 * it too. A test that does not reject is never read as support for its hypothesis. HTML names no command, since the
 * browser app shows it too.
 */
export function comparisonFindings(result: AnyComparison, namesCommands = true): List {
  const few = shortage(result);
  const basis = few ? `, from only ${counted(few.count, few.noun)}` : "";
  if (result.pairs.length === 0 && !(isDecomposed(result) && hasTests(result))) {
    return { kind: "list", caption: `Findings${basis}`, items: ["There is one forecast, and nothing to test."] };
  }
  if (!hasTests(result)) {
    const items = [`${lowestScore(result)} With no tests, that may be chance.`];
    return { kind: "list", caption: `Findings${basis}`, items };
  }
  const judge = judgeOf(result);
  const holm = result.settings.adjust === "holm" && result.pairs.length > 0;
  return {
    kind: "list",
    caption: `Findings at the ${formatPercent(significance(result))} level${holm ? ", with Holm's adjustment over the pairs" : ""}${basis}`,
    items: [
      ...(hasManyPairs(result)
        ? rankingFindings(result, judge)
        : result.pairs.map((pair) => pairFinding(pair, partsOf(result), judge))),
      ...confidenceSetFindings(result, judge),
      ...fluctuationFindings(result, judge),
      ...clarkWestFindings(result, judge),
      ...(isDecomposed(result) ? componentFindings(result, judge, namesCommands) : []),
      ...murphyFindings(result),
    ],
  };
}
