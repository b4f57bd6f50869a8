import { comparisonSections } from "../sections/list.js";
import type { Subject } from "../sections/section.js";
import { formatPercent } from "../text/numbers.js";
import { counted, listOf } from "../text/phrases.js";
import { type AnyComparison, hasCrossCheck, hasTests, isDecomposed, isQuantileSet } from "./verdicts.js";

const scoreNames: Readonly<Record<string, string>> = {
  "squared-error": "squared error",
  qlike: "the QLIKE score",
  "qlike-unnormalized": "the unnormalized QLIKE score",
  poisson: "the Poisson score",
  "log-loss": "log loss",
  quantile: "the check loss",
  expectile: "the asymmetric squared error",
  wis: "the weighted interval score",
  crps: "the CRPS",
};

/** "squared error" or "the check loss". */
export function scoreName(result: AnyComparison): string {
  if (!isDecomposed(result)) return "the scores given";
  const { score } = result.settings;
  if (score.startsWith("tweedie:")) return `the Tweedie deviance of power ${score.slice("tweedie:".length)}`;
  if (score.startsWith("wis:")) return `${scoreNames.wis} made from ${score.slice("wis:".length)}`;
  const family = score.replace(/^(quantile|expectile):.*/, "$1");
  return Object.hasOwn(scoreNames, family) ? scoreNames[family] : `the ${score} score`;
}

/** "2 forecasts of the 2.5% quantile of return". */
function whatWasCompared(result: AnyComparison, outcome = "the outcome"): string {
  const forecasts = counted(result.forecasts.length, "forecast");
  if (!isDecomposed(result)) return forecasts;
  const { target } = result.settings;
  if (target.functional === "mean") return `${forecasts} of the mean of ${outcome}`;
  if (target.functional !== "quantiles")
    return `${forecasts} of the ${formatPercent(target.alpha)} ${target.functional} of ${outcome}`;
  if (result.settings.draws) return `${forecasts} of the distribution of ${outcome}`;
  const { alphas } = target;
  const range = [...new Set([Math.min(...alphas), Math.max(...alphas)])].map(formatPercent).join(" to ");
  return `${forecasts} of ${counted(alphas.length, "quantile")} (${range}) of ${outcome}`;
}

/** "1,200 weighted rows pooled over 60 times". */
function sampleSize({ n, times, settings }: AnyComparison, noun: string): string {
  const rows = counted(n, settings.weighted ? `weighted ${noun}` : noun);
  if (settings.across) return `${rows} in ${counted(settings.across.units, "unit")}`;
  return times === undefined ? rows : `${rows} pooled over ${counted(times, "time")}`;
}

/** What the sections say of the analysis, then a VaR's sign and the recalibration's further regressors. */
export function departures(result: AnyComparison): string[] {
  const described = comparisonSections.flatMap((section) => section.describe?.(result) ?? []);
  if (!isDecomposed(result)) return described;
  const { settings } = result;
  const extras = [
    ...(settings.degree > 1 ? [`powers up to ${settings.degree}`] : []),
    ...settings.covariates,
    ...(settings.crossCalibration ? ["the other forecasts"] : []),
    ...(settings.hitLags > 0 ? [counted(settings.hitLags, "lagged hit")] : []),
  ];
  const isNegated = settings.varSign === "loss";
  return [
    ...described,
    ...(isNegated ? ["The forecasts are positive losses, and were negated."] : []),
    ...(extras.length > 0 ? [`The recalibration also uses ${listOf(extras)}.`] : []),
  ];
}

/** The method in a few words, with every setting that is not a default. */
export function methodInBrief(result: AnyComparison): string {
  const { settings } = result;
  const name =
    settings.method === "standard" && isDecomposed(result)
      ? "the paper's method (Dimitriadis and Puke)"
      : `the ${settings.method} method`;
  const choices = [
    ...(settings.kernel && !/^quadratic/i.test(settings.kernel) ? [`${settings.kernel} kernel`] : []),
    ...(settings.bandwidth === null ? [] : [`bandwidth ${Number(settings.bandwidth.toPrecision(6))}`]),
    ...(settings.cosines === undefined ? [] : [counted(settings.cosines, "cosine")]),
    ...(settings.skewedIntervals ? ["intervals widened for skewness"] : []),
    ...(isDecomposed(result) && !result.settings.standardize ? ["regressors not standardized"] : []),
  ];
  const given = choices.length > 0 ? `, ${choices.join(", ")}` : "";
  return `${name}${given}${hasCrossCheck(result) ? ", with a robust cross-check" : ""}`;
}

/** What was compared and how. The forecasts are not listed again if the output opened with what was read. */
export function comparisonSummary(result: AnyComparison, outcome: string | undefined, listsNames: boolean): string {
  const names = listsNames ? `: ${listOf(result.forecasts.map(({ name }) => name))}` : "";
  const rows = sampleSize(result, isQuantileSet(result) ? "outcome" : "row");
  const tests = hasTests(result) ? `Tests by ${methodInBrief(result)}.` : "Estimates only.";
  return [
    `${whatWasCompared(result, outcome)}${names}. ${rows}, under ${scoreName(result)}.`,
    ...departures(result),
    tests,
  ].join(" ");
}

/** The same for the notes of a table that stands alone in a paper. */
export function sampleNote(result: AnyComparison, { outcome, time }: Subject): string {
  const period = time ? `, from ${time.from} to ${time.to}` : "";
  const sample = `The sample has ${sampleSize(result, "observation")}${period}.`;
  return [`${whatWasCompared(result, outcome)}, under ${scoreName(result)}.`, sample, ...departures(result)].join(" ");
}
