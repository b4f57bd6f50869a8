import { checkChoice, checkInteger, checkOptionNames, checkProbability, limits, SdiError } from "@sdi/core";
import { kernelNames, type LongRunOptions } from "@sdi/hac";
import { type Score, squaredError } from "@sdi/scores";
import type { Method, Settings } from "./results.js";

/** Every function of this package takes these options, with these defaults, and uses those that concern it. */
export interface CompareOptions extends LongRunOptions {
  /** Default: `squaredError()`. */
  readonly score?: Score;
  /** Default "standard". */
  readonly method?: Method;
  /** The level of the intervals. Default 0.95. */
  readonly level?: number;
  /** Recalibrate with a polynomial of this degree in the forecast. Default 1. */
  readonly degree?: number;
  /** Recalibrate each forecast with all the others too. Default false. */
  readonly crossCalibration?: boolean;
  /** For quantiles: recalibrate with this many of the forecast's past hits, and drop as many first rows. Default 0. */
  readonly hitLags?: number;
  /** Choose bandwidths on standardized regressors, which frees the p-values of the data's units. Default true. */
  readonly standardize?: boolean;
  /** Test each other forecast against this one, in place of all pairs. */
  readonly baseline?: string;
  /** "holm" adds p-values adjusted for the number of pairs. Default "none". */
  readonly adjust?: "holm" | "none";
  /** Add the isotonic decomposition. Default false. */
  readonly isotonic?: boolean;
  /** Add the model confidence set. Default false. */
  readonly confidenceSet?: boolean;
  /** Add the Murphy diagram. Default false. */
  readonly murphy?: boolean;
  /** Seeds the bootstrap of the confidence set. Default 1. */
  readonly seed?: number;
}

const SWITCHES = ["crossCalibration", "standardize", "isotonic", "confidenceSet", "murphy"] as const;
const NAMES = ["score", "method", "level", "degree", "hitLags", "baseline", "adjust", "seed"];
const LONG_RUN = ["kernel", "bandwidth", "estimator"];

/** The score and the settings, checked and with defaults filled in. `own` names a function's further options. */
export function resolveOptions(
  options: CompareOptions,
  own: readonly string[],
): { score: Score; settings: Omit<Settings, "covariates"> } {
  checkOptionNames(options, [...NAMES, ...SWITCHES, ...LONG_RUN, ...own]);
  for (const name of SWITCHES) checkChoice(name, options[name] ?? false, [true, false]);
  const score = options.score ?? squaredError();
  if (typeof score.losses !== "function") {
    throw new SdiError("invalid-option", "score must be a score from @sdi/scores, such as qlike() or checkLoss(0.05)");
  }
  const hitLags = checkInteger("hitLags", options.hitLags ?? 0, 0, limits.regressors);
  if (hitLags > 0 && score.kind !== "quantile") {
    throw new SdiError("invalid-option", `hitLags needs a quantile score, and ${score.name} is not one`);
  }
  const kernel = checkChoice("kernel", options.kernel ?? "quadratic-spectral", kernelNames);
  const settings = {
    score: score.name,
    target: score.target,
    method: checkChoice<Method>("method", options.method ?? "standard", ["standard", "refined"]),
    level: checkProbability("level", options.level ?? 0.95),
    degree: checkInteger("degree", options.degree ?? 1, 1, limits.regressors),
    crossCalibration: options.crossCalibration ?? false,
    hitLags,
    standardize: options.standardize ?? true,
    kernel: options.estimator ? null : kernel,
    bandwidth: typeof options.bandwidth === "number" ? options.bandwidth : null,
    baseline: options.baseline ?? null,
    adjust: checkChoice<Settings["adjust"]>("adjust", options.adjust ?? "none", ["holm", "none"]),
  };
  return { score, settings };
}
