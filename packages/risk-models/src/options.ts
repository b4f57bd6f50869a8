import {
  checkChoice,
  checkInteger,
  checkOptionNames,
  checkProbability,
  option,
  type Phrase,
  phrase,
  SdiError,
} from "@sdi/core";
import type { RangeEstimator } from "./data/range-variance.js";

const MODEL_NAMES = ["garch", "gjr", "har", "midas", "hs"] as const;

/** `har` and `midas` need a realized variance. `hs`, historical simulation, forecasts quantiles only. */
export type ModelName = (typeof MODEL_NAMES)[number];

export interface RiskOptions {
  /** The models are fitted once, on this many first rows, and forecast each later row. */
  readonly train: number;
  /** Forecast this quantile of the return: 0.01 for the 1% Value-at-Risk. By default, forecast its variance. */
  readonly alpha?: number;
  /** With `alpha`, forecast the Expected Shortfall too. Default false. */
  readonly es?: boolean;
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
  checkOptionNames(options, ["train", "alpha", "es", "models", "range", "rescale", "window", "maxIterations"]);
  const { alpha, range } = options;
  if (alpha !== undefined) checkProbability("alpha", alpha);
  const hasRealized = hasRealizedColumn || range !== undefined;
  const rescale = checkChoice("rescale", options.rescale ?? false, [true, false]);
  if (hasRealizedColumn && range !== undefined)
    refuse(phrase`${option("range")} cannot be used together with a realized variance`);
  if (rescale && !hasRealized) refuse(phrase`${option("rescale")} needs ${option("realized")} or ${option("range")}`);
  const es = checkChoice("es", options.es ?? false, [true, false]);
  if (es && alpha === undefined) refuse(phrase`${option("es")} needs a level, such as ${option("alpha", 0.025)}`);
  return {
    alpha,
    es,
    range,
    rescale,
    train: checkInteger("train", options.train, 1),
    models: chooseModels(options, hasRealized),
    window: checkInteger("window", options.window ?? 250, 2),
    maxIterations: checkInteger("maxIterations", options.maxIterations ?? 200, 1),
  };
}

function chooseModels({ models, alpha }: RiskOptions, hasRealized: boolean): ModelName[] {
  const lack = (name: ModelName): Phrase | undefined => {
    if (name === "hs" && alpha === undefined)
      return phrase`forecasts no variance: give ${option("alpha")} for a Value-at-Risk`;
    if ((name === "har" || name === "midas") && !hasRealized)
      return phrase`needs a realized variance: give ${option("realized")} or ${option("range")}`;
    return undefined;
  };
  if (models === undefined) return MODEL_NAMES.filter((name) => !lack(name));
  if (!Array.isArray(models) || models.length === 0)
    refuse(phrase`${option("models")} must be a list of ${MODEL_NAMES.join(", ")}`);
  for (const name of models) {
    const lacking = lack(checkChoice("models", name, MODEL_NAMES));
    if (lacking) refuse(phrase`${option("models")} has ${name}, which ${lacking}`);
  }
  return [...new Set(models)];
}

function refuse(message: Phrase): never {
  throw new SdiError("invalid-option", message);
}
