import type { Backtests } from "@sdi/backtests";
import { backtestCaveat } from "./conventions.js";
import { questions } from "./tests.js";

/** The terms of a report, each with its meaning. */
export function backtestTerms(results: readonly Backtests[]): Record<string, string> {
  const shortfall = {
    [questions.shortfall]:
      "Z2 sets the losses on the days of exceptions against the ES, so too many exceptions also make it reject. It " +
      "is ranked among samples of normal returns, and of Student's t with 3 degrees of freedom. Residuals asks only " +
      "whether those losses are beyond the ES on average. Calibration tests VaR and ES together, on both sides.",
  };
  return {
    Exception:
      "A loss at or beyond the VaR. A correct VaR has them at the stated rate, and nothing predicts them. Each row " +
      "is taken as one day, and a row with a missing value is left out, not counted as an exception.",
    Zone:
      "Basel's traffic light. Green: a correct VaR would have this many exceptions or fewer with a probability below " +
      "95%. Yellow: below 99.99%. Red: beyond that. Too few exceptions are green too.",
    [questions.number]:
      "UC and Kupiec are two-sided tests of the rate, and UC allows for dependence over time. Basel and NZ are " +
      "one-sided, against too many exceptions.",
    [questions.timing]:
      "Independence asks whether an exception changes the chance of one the next day, and Duration whether the " +
      "spells between them have a memory. A wrong rate alone does not make their simulated p-values reject.",
    [questions.joint]:
      "These reject a wrong rate, or exceptions that can be predicted: from the day before (Christoffersen, CC), " +
      "from several days (DQ), or from the VaR itself (DQX, NZ conditional, VQR).",
    ...(results.some(({ pairs }) => pairs) && shortfall),
    "p-values":
      "The tests of one question overlap, so they are not votes. A small p-value is evidence against the model. A " +
      "large one is not evidence for it: the sample may be too short to tell. A simulated p-value is the statistic's " +
      "rank among those of a correct model, with ties counted against rejection.",
    "Which is better?": `${backtestCaveat}.`,
  };
}
