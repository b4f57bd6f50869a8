import {
  checkChoice,
  checkInteger,
  checkOptionNames,
  checkProbability,
  limits,
  option,
  type Phrase,
  phrase,
  SdiError,
} from "@sdi/core";
import { checkLongRunOptions } from "@sdi/hac";
import { type Score, squaredError } from "@sdi/scores";
import type { Pooling } from "./data.js";
import type { CompareOptions } from "./options.js";
import type { Method, Settings } from "./results.js";
import { describeConditions } from "./when/conditions.js";

type OptionName = keyof CompareOptions;

const SWITCHES = [
  "crossCheck",
  "crossCalibration",
  "standardize",
  "isotonic",
  "confidenceSet",
  "murphy",
  "diagnostics",
] as const;
const KERNEL_OPTIONS = ["kernel", "bandwidth", "estimator"] as const;
const ROBUST_OPTIONS = ["cosines", "dependsOn", "monitor", "skewedIntervals"] as const;
const COMPARISON_SWITCHES = ["monitor", "skewedIntervals", "keepGaps", "rowScores"] as const;
/** Only the functions that give a whole comparison take these, as their `own`. */
export const COMPARISON_OPTIONS = ["dependsOn", ...COMPARISON_SWITCHES] as const;
const NAMES: readonly OptionName[] = [
  ...(["score", "method", "cosines", "level", "degree", "hitLags", "varSign"] as const),
  ...(["baseline", "adjust", "fluctuation", "nested", "seed"] as const),
  ...(["transform", "relativeTo", "scale", "horizon", "within", "across"] as const),
  ...SWITCHES,
  ...KERNEL_OPTIONS,
];

/** The score and the settings, checked and with defaults filled in. `own` names a function's further options. */
export function resolveOptions(
  options: CompareOptions,
  pooling: Pooling,
  own: readonly string[] = [],
): { score: Score; settings: Omit<Settings, "covariates"> } {
  checkOptionNames(options, [...NAMES, ...own]);
  for (const name of [...SWITCHES, ...COMPARISON_SWITCHES]) checkChoice(name, options[name] ?? false, [true, false]);
  checkLongRunOptions(options);
  if (options.fluctuation !== undefined) checkProbability("fluctuation", options.fluctuation);
  const score = options.score ?? squaredError();
  if (typeof score.losses !== "function") {
    throw new SdiError("invalid-option", "score must be a score from @sdi/scores, such as qlike() or checkLoss(0.05)");
  }
  const method = chooseMethod(options, pooling);
  const hitLags = checkInteger("hitLags", options.hitLags ?? 0, 0, limits.regressors);
  const varSign = checkChoice("varSign", options.varSign ?? "quantile", ["quantile", "loss"]);
  checkAgainstScore(options, score);
  if (pooling.time ?? pooling.weights) refuseOptions(options, ["hitLags"], "pooled or weighted rows");
  if (pooling.weights) refuseOptions(options, ["isotonic"], "weights");
  if (options.within)
    refuseOptions(options, ["isotonic"], phrase`${option("within")}: its one curve would mix the series`);
  if (options.across) {
    const what = phrase`${option("across")}, whose units have no order in time`;
    refuseOptions(options, ["hitLags", "fluctuation", "cosines", "monitor", "skewedIntervals"], what);
    if (options.dependsOn === "last") refuseOptions(options, ["dependsOn"], phrase`"last" and ${what}`);
  }
  if (options.within)
    refuseOptions(options, ["skewedIntervals"], phrase`${option("within")}, which has intervals of its own`);
  if (options.keepGaps) {
    const what = phrase`${option("keepGaps")}, since it needs every forecast in every row`;
    refuseOptions(options, ["confidenceSet", "murphy", "crossCalibration", "hitLags"], what);
  }
  const settings = {
    score: score.name,
    target: score.target,
    method,
    level: checkProbability("level", options.level ?? 0.95),
    degree: checkInteger("degree", options.degree ?? 1, 1, limits.regressors),
    crossCalibration: options.crossCalibration ?? false,
    hitLags,
    standardize: options.standardize ?? true,
    kernel: options.estimator || method === "robust" ? null : (options.kernel ?? "quadratic-spectral"),
    bandwidth: typeof options.bandwidth === "number" ? options.bandwidth : null,
    baseline: options.baseline ?? null,
    adjust: checkChoice<Settings["adjust"]>("adjust", options.adjust ?? "none", ["holm", "none"]),
    ...(options.cosines !== undefined && { cosines: checkInteger("cosines", options.cosines, 2) }),
    ...(options.nested !== undefined && { nested: options.nested }),
    ...(varSign === "loss" && { varSign }),
    ...(options.dependsOn !== undefined &&
      options.dependsOn !== null && { dependsOn: describeConditions(options.dependsOn) }),
    ...(options.monitor && { monitor: true as const }),
    ...(options.skewedIntervals && { skewedIntervals: true as const }),
    ...(options.keepGaps && { keepGaps: true as const }),
    ...(pooling.weights && { weighted: true as const }),
  };
  return { score, settings };
}

/** Refuses those of the options that are in force, rather than answer without them. */
export function refuseOptions(options: CompareOptions, names: readonly OptionName[], what: string | Phrase): void {
  const inForce = (name: OptionName): boolean =>
    Boolean(options[name]) || (name === "bandwidth" && options[name] === 0);
  const name = names.find(inForce);
  if (name) throw new SdiError("invalid-option", phrase`${option(name)} cannot be used with ${what}`);
}

function chooseMethod(options: CompareOptions, { time, weights }: Pooling): Method {
  const pooled = Boolean(time ?? weights ?? options.across);
  const robustOption = ROBUST_OPTIONS.find(
    (name) => options[name] || (name === "cosines" && options.cosines !== undefined),
  );
  const mustBeRobust = pooled || robustOption;
  const byDefault = mustBeRobust ? "robust" : "standard";
  const method = checkChoice<Method>("method", options.method ?? byDefault, ["standard", "refined", "robust"]);
  if (method === "robust") {
    refuseOptions(options, KERNEL_OPTIONS, phrase`the robust method, which has ${option("cosines")} in its place`);
  } else if (mustBeRobust) {
    const cause = robustOption && !pooled ? phrase`${option(robustOption)} is for` : "pooled or weighted rows have";
    throw new SdiError(
      "invalid-option",
      phrase`${option("method", method)} cannot be used: ${cause} the robust method only`,
    );
  }
  return method;
}

function checkAgainstScore({ hitLags, varSign, nested }: CompareOptions, score: Score): void {
  const needs = (what: Phrase, kind: string): never => {
    throw new SdiError("invalid-option", phrase`${what} needs ${kind}, and ${score.name} is not one`);
  };
  if (score.kind !== "quantile" && hitLags) needs([option("hitLags")], "a quantile score");
  if (score.kind !== "quantile" && varSign === "loss") needs([option("varSign", "loss")], "a quantile score");
  if (nested === undefined || (score.kind === "smooth" && score.shape === "quadratic")) return;
  const message = phrase`${option("nested")} needs the squared error, for which Clark and West's test is made, and the score is ${score.name}`;
  throw new SdiError("invalid-option", message);
}
