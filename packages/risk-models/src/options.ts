import { checkChoice, checkInteger, checkOptionNames, checkProbability, SdiError } from "@sdi/core";
import type { RangeEstimator } from "./data/range-variance.js";

const MODEL_NAMES = ["garch", "gjr", "har", "midas", "hs"] as const;

/** `har` and `midas` need a realized variance. `hs`, historical simulation, forecasts quantiles only. */
export type ModelName = (typeof MODEL_NAMES)[number];

export interface RiskOptions {
  /** The models are fitted once, on this many first rows, and forecast each later row. */
  readonly train: number;
  /** Forecast this quantile of the return: 0.01 for the 1% Value-at-Risk. By default, forecast its variance. */
  readonly alpha?: number;
  /** By default, every model that the data and `alpha` allow. */
  readonly models?: readonly ModelName[];
  /** Estimate the realized variance from `open`, `high`, `low` and `close`, in this way. */
  readonly range?: RangeEstimator;
  /** Scale the realized variance to the mean of the squared returns in the training part. Default false. */
  readonly rescale?: boolean;
  /** The past returns in historical simulation. Default 250. */
  readonly window?: number;
  /** The most steps that a fit may take from each starting point. Default 200. */
  readonly maxIterations?: number;
}

export type Settings = RiskOptions & Required<Omit<RiskOptions, "alpha" | "range">>;

export function resolveOptions(options: RiskOptions, hasRealizedColumn: boolean): Settings {
  checkOptionNames(options, ["train", "alpha", "models", "range", "rescale", "window", "maxIterations"]);
  const { alpha, range } = options;
  if (alpha !== undefined) checkProbability("alpha", alpha);
  const hasRealized = hasRealizedColumn || range !== undefined;
  const rescale = checkChoice("rescale", options.rescale ?? false, [true, false]);
  if (hasRealizedColumn && range !== undefined) refuse("range cannot be used together with a realized variance");
  if (rescale && !hasRealized) refuse("rescale needs `realized` or `range`");
  return {
    alpha,
    range,
    rescale,
    train: checkInteger("train", options.train, 1),
    models: chooseModels(options, hasRealized),
    window: checkInteger("window", options.window ?? 250, 2),
    maxIterations: checkInteger("maxIterations", options.maxIterations ?? 200, 1),
  };
}

function chooseModels({ models, alpha }: RiskOptions, hasRealized: boolean): ModelName[] {
  const lack = (name: ModelName): string | undefined => {
    if (name === "hs" && alpha === undefined) return "forecasts no variance: give `alpha` for a Value-at-Risk";
    if ((name === "har" || name === "midas") && !hasRealized)
      return "needs a realized variance: give `realized` or `range`";
    return undefined;
  };
  if (models === undefined) return MODEL_NAMES.filter((name) => !lack(name));
  if (!Array.isArray(models) || models.length === 0) refuse(`models must be a list of ${MODEL_NAMES.join(", ")}`);
  for (const name of models) {
    if (lack(checkChoice("models", name, MODEL_NAMES))) refuse(`models has ${name}, which ${lack(name)}`);
  }
  return [...new Set(models)];
}

function refuse(message: string): never {
  throw new SdiError("invalid-option", message);
}
