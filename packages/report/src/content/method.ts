import type { ConfidenceSet } from "@sdi/inference";
import { formatCount, formatPercent } from "../text/numbers.js";
import { capitalized } from "../text/phrases.js";
import { type AnyComparison, type AnyPair, crossChecks, hasCrossCheck, hasTests, isDecomposed } from "./verdicts.js";

// Each author and year here has an entry in sources.ts, which lists those that a report mentions.

const cosineEstimator = "equal-weighted cosine estimator (Lazarus, Lewis, Stock and Watson 2018)";

/** How the standard errors and the tests allow for dependence. */
export function varianceInFull(result: AnyComparison): string {
  if (!hasTests(result)) return "There are too few times for standard errors or tests.";
  const { method, kernel, bandwidth, cosines } = result.settings;
  if (method === "robust") {
    const count = cosines === undefined ? "the number of cosines chosen from the data" : `${cosines} cosines`;
    const pooled = result.times === undefined ? "" : " It takes the totals of each time (Driscoll and Kraay 1998).";
    return `Long-run variances use the ${cosineEstimator}, with ${count}.${pooled}`;
  }
  const window = /^quadratic/i.test(kernel ?? "") ? "quadratic spectral" : capitalized(kernel ?? "");
  const width =
    bandwidth === null ? "the AR(1) bandwidth of Andrews (1991)" : `bandwidth ${Number(bandwidth.toPrecision(6))}`;
  const estimator = kernel === null ? "an estimator that the user gave" : `the ${window} kernel with ${width}`;
  const check = hasCrossCheck(result) ? `; the robust tests use the ${cosineEstimator}` : "";
  return `Long-run variances use ${estimator}${check}.`;
}

/** Whose the decomposition and its tests are, if there is one. */
export function decompositionInFull(result: AnyComparison): string {
  if (!isDecomposed(result)) return "";
  if (!hasTests(result)) return "The decomposition follows Dimitriadis and Puke.";
  const { method } = result.settings;
  const form = method === "standard" ? "" : `, in the ${method} form of the SDI software`;
  return `The decomposition and its tests follow Dimitriadis and Puke${form}.`;
}

export function scoreTestInFull(result: AnyComparison): string {
  return hasTests(result) && result.pairs.length > 0 ? "Scores are compared as in Diebold and Mariano (1995)." : "";
}

export function confidenceSetInFull(result: AnyComparison): string {
  const how = (set: ConfidenceSet): string =>
    set.blockLength === 0
      ? `${formatCount(set.resamples)} random rotations of cosine averages`
      : `a stationary bootstrap of ${formatCount(set.resamples)} resamples`;
  const [set, robust] = [result.confidenceSet, crossChecks(result).confidenceSet];
  if (!set) return "";
  return (
    `The model confidence set (Hansen, Lunde and Nason 2011) is built to hold the best forecasts with probability ` +
    `${formatPercent(set.level)}; p(MCS) is the size of test at which a forecast leaves it. It uses the range statistic and ` +
    `${how(set)}${robust ? `; the robust set uses ${how(robust)}` : ""} (seed ${set.seed}).`
  );
}

export const fluctuationInFull =
  "The fluctuation test (Giacomini and Rossi 2010) takes the largest standardized difference in score over a moving " +
  "window. A steady advantage can reject it too.";
export const clarkWestInFull =
  "The test of Clark and West (2007) allows for the noise of estimating the larger model, which can therefore reject " +
  "the nested one and still score worse.";
export const intervalScoreInFull =
  "The weighted interval score (Bracher, Ray, Gneiting and Reich 2021) is twice the check loss, averaged over the levels.";
export const isotonicInFull = "The isotonic decomposition follows Dimitriadis, Gneiting and Jordan (2021).";

/** Everything that was computed, by name, in paragraphs. */
export function methodInFull(result: AnyComparison): string[] {
  const pairs: readonly AnyPair[] = result.pairs;
  const { method, adjust } = result.settings;
  const when = (applies: boolean | undefined, text: string): string => (applies ? text : "");
  const plain = isDecomposed(result) && !("quantiles" in result) ? result : undefined;
  const isQuantile = plain?.settings.target.functional === "quantile";
  const paragraphs = [
    [
      when("quantiles" in result, intervalScoreInFull),
      decompositionInFull(result),
      scoreTestInFull(result),
      when(
        plain !== undefined,
        "Each forecast is recalibrated by a regression in the manner of Mincer and Zarnowitz (1969), under the same score.",
      ),
      when(
        isQuantile && hasTests(result),
        "Its Wald test is the VQR test of Gaglianone, Lima, Linton and Smith (2011).",
      ),
      when(
        adjust === "holm" && pairs.length > 0,
        "The p-values of differences are adjusted over the pairs by the method of Holm (1979).",
      ),
    ],
    [
      varianceInFull(result),
      when(
        hasTests(result) && (method === "robust" || hasCrossCheck(result)),
        "Cosine tests go back to Müller (2007). The rule for the number of cosines, and the robust tests of zero and confidence set, are SDI's own, and rest on simulation.",
      ),
    ],
    [confidenceSetInFull(result)],
    [
      when(
        pairs.some(({ fluctuation }) => fluctuation),
        fluctuationInFull,
      ),
      when(
        pairs.some(({ clarkWest }) => clarkWest),
        clarkWestInFull,
      ),
      when(
        plain?.forecasts.some(({ isotonic }) => isotonic),
        isotonicInFull,
      ),
      when(plain?.murphy !== undefined, "Murphy diagrams follow Ehm, Gneiting, Jordan and Krüger (2016)."),
    ],
  ];
  return paragraphs.map((sentences) => sentences.filter(Boolean).join(" ")).filter(Boolean);
}
