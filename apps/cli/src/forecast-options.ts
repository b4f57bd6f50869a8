import type { ComparisonRequest } from "@sdi/inference";
import { scoreNames } from "@sdi/scores";
import { type Command, Option } from "commander";
import { number, repeated } from "./flag-values.js";

/** The flags that say what is forecast, how it is scored and what it is recalibrated with. */
export interface ForecastFlags
  extends Pick<ComparisonRequest, "score" | "varSign" | "degree" | "crossCalibration" | "hitLags"> {
  readonly outcome: string;
  readonly forecasts?: string[];
  readonly covariates?: string[];
}

export function addForecastOptions(command: Command): Command {
  return command
    .requiredOption("--outcome <column>", "what happened")
    .option("--forecasts <columns>", "separated by commas (default: every other numeric column)", repeated)
    .option("--score <name>", `${scoreNames.join(", ")}, or wis for intervals (default: squared-error)`)
    .addOption(
      new Option("--var-sign <sign>", "loss: a positive VaR beside returns (default: quantile)").choices([
        "quantile",
        "loss",
      ]),
    );
}

export function addRegressorOptions(command: Command): Command {
  return command
    .optionsGroup("Recalibration:")
    .option("--covariates <columns>", "further regressors, known when the forecast was made", repeated)
    .option("--degree <number>", "use a polynomial in the forecast (default: 1)", number)
    .option("--cross-calibration", "use the other forecasts as regressors too")
    .option("--hit-lags <number>", "for quantiles, use this many past hits too (default: 0)", number);
}
