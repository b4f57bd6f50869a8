import { phrase, SdiError } from "@sdi/core";
import { checkLoss } from "./check-loss.js";
import { expectile } from "./expectile.js";
import { adviceFor } from "./familiar-names.js";
import { logLoss } from "./log-loss.js";
import { poisson } from "./poisson.js";
import { qlike, qlikeUnnormalized } from "./qlike.js";
import type { Score } from "./score.js";
import { squaredError } from "./squared-error.js";
import { tweedie } from "./tweedie.js";

const BUILT_IN: Readonly<Record<string, (parameter: number) => Score>> = {
  "squared-error": squaredError,
  brier: squaredError,
  qlike,
  "qlike-unnormalized": qlikeUnnormalized,
  poisson,
  "tweedie:POWER": tweedie,
  "log-loss": logLoss,
  "quantile:ALPHA": checkLoss,
  "expectile:ALPHA": expectile,
};

/** The names that `parseScore` knows. ALPHA stands for a level between 0 and 1, and POWER for 1 to 2. */
export const scoreNames: readonly string[] = Object.keys(BUILT_IN);

/** The built-in score with this name, such as "qlike" or "quantile:0.05". */
export function parseScore(text: string): Score {
  const [family, ...level] = text.trim().toLowerCase().split(":");
  if (level.length === 0 && scoreNames.includes(family)) return BUILT_IN[family](Number.NaN);
  const parameter = Number(level.join(":") || Number.NaN);
  if (family === "tweedie") {
    if (!Number.isNaN(parameter)) return tweedie(parameter);
    throw new SdiError("invalid-option", `the score "${text}" needs a power between 1 and 2, as in tweedie:1.5`);
  }
  if (!scoreNames.includes(`${family}:ALPHA`)) {
    const advice =
      adviceFor(family, level[0]) ??
      `the scores are ${scoreNames.join(", ")}, wis for sets of quantiles and crps for draws`;
    throw new SdiError("unknown-name", phrase`unknown score "${text}"; ${advice}`);
  }
  if (!(parameter > 0 && parameter < 1)) {
    const example = parameter >= 1 && parameter < 100 ? Number((parameter / 100).toPrecision(12)) : 0.05;
    throw new SdiError(
      "invalid-option",
      `the score "${text}" needs a level between 0 and 1, as in ${family}:${example}`,
    );
  }
  return BUILT_IN[`${family}:ALPHA`](parameter);
}
