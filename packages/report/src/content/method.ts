import { capitalized, counted } from "../text/phrases.js";
import { type AnyComparison, hasCrossCheck, hasTests, isDecomposed } from "./verdicts.js";

const cosineEstimator = "equal-weighted cosine estimator (Lazarus, Lewis, Stock and Watson 2018)";

/** How the standard errors and the tests allow for dependence. */
export function varianceInFull(result: AnyComparison): string {
  if (!hasTests(result)) return "There are too few observations for standard errors or tests.";
  const { method, kernel, bandwidth, cosines } = result.settings;
  const { across } = result.settings;
  if (across)
    return `Standard errors come from the totals of the ${counted(across.units, "unit")}, which are taken to be independent.`;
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
