import { type AnyComparison, hasCrossCheck, isDecomposed } from "../content/verdicts.js";
import { escapeMarkup } from "../text/escape-markup.js";

export function glossary(entries: Readonly<Record<string, string>>): string {
  const rows = Object.entries(entries).map(
    ([term, text]) => `<dt>${escapeMarkup(term)}</dt><dd>${escapeMarkup(text)}</dd>`,
  );
  return `<dl>${rows.join("\n")}</dl>`;
}

const pValues =
  "A small p-value is evidence against the hypothesis. A large one is not evidence for it: the sample may be too " +
  "short to tell. Among many tests, some reject by chance.";

/** The terms that these results use. */
export function comparisonGuide(inputs: readonly { readonly result: AnyComparison }[]): string {
  const results = inputs.map(({ result }) => result);
  const decomposed = results.some(isDecomposed);
  return glossary({
    Score: `The average penalty for a forecast's errors. Lower is better.${decomposed ? " It equals MCB − DSC + UNC." : ""}`,
    ...(decomposed && {
      MCB:
        "Miscalibration: how much the score would fall if the forecast were recalibrated, by a regression of the " +
        "outcome on it. This is the part that could be mended with no new information. Lower is better.",
      DSC:
        "Discrimination: how much better the recalibrated forecast scores than the best constant. It measures the " +
        "information in the forecast. Higher is better.",
      UNC: "Uncertainty: the score of the best constant. It is the same for every forecast.",
    }),
    ...(results.some((result) => "quantiles" in result) && {
      Coverage: "The share of outcomes at or below a quantile. For a calibrated model it is near the quantile's level.",
    }),
    Differences:
      "Always first minus second, with two-sided tests that allow for dependence over time. The test of the score " +
      `is Diebold and Mariano's.${decomposed ? " The tests of MCB and DSC can find a difference that it does not." : ""}`,
    ...(results.some(hasCrossCheck) && {
      "Two tests":
        "The robust test allows for slow swings in the data, under which the other rejects too often. Rely on a " +
        "difference that both find. One that only one of them finds is open: the sample cannot settle it.",
    }),
    "p-values": pValues,
  });
}
