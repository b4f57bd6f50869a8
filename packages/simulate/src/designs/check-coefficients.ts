import { checkOptionNames, checkProbability, option, phrase, SdiError } from "@sdi/core";
import type { Coefficients, LinearForecast } from "../design.js";

/** Coefficients that are checked, with their defaults filled in. */
export interface Model extends Coefficients {
  readonly first: Required<LinearForecast>;
  readonly second: Required<LinearForecast>;
  readonly persistence: number;
}

export const PAPER_PERSISTENCE = 0.25;

/** Coefficients are in units of the outcome's noise, which is lost in rounding beside much larger ones. */
const LARGEST = 1000;

export function checkCoefficients(given: Coefficients): Model {
  checkOptionNames(given, ["outcome", "first", "second", "persistence", "alpha"]);
  const { alpha, persistence = PAPER_PERSISTENCE } = given;
  if (typeof persistence !== "number" || !(Math.abs(persistence) < 1)) {
    throw new SdiError(
      "invalid-option",
      phrase`${option("persistence")} must be strictly between -1 and 1, got ${persistence}`,
    );
  }
  const outcome = checkSlopes("the outcome", given.outcome);
  return {
    outcome,
    first: checkForecast("the first forecast", given.first, outcome.length),
    second: checkForecast("the second forecast", given.second, outcome.length),
    persistence,
    ...(alpha !== undefined && { alpha: checkProbability("alpha", alpha) }),
  };
}

function checkForecast(label: string, forecast: LinearForecast, signals: number): Required<LinearForecast> {
  const slopes = checkSlopes(label, forecast?.slopes);
  checkOptionNames(forecast, ["intercept", "slopes"]);
  if (slopes.length !== signals) {
    const message = `${label} needs as many slopes as the outcome, which has ${signals}, got ${slopes.length}`;
    throw new SdiError("invalid-option", message);
  }
  return { intercept: checkSize(`the intercept of ${label}`, forecast.intercept ?? 0), slopes };
}

function checkSlopes(label: string, slopes: readonly number[]): number[] {
  if (!Array.isArray(slopes) || slopes.length === 0) {
    throw new SdiError("invalid-option", `${label} needs a list of slopes, one for each signal`);
  }
  return Array.from(slopes, (slope, j) => checkSize(`slope ${j + 1} of ${label}`, slope));
}

function checkSize(label: string, value: number): number {
  if (typeof value === "number" && Math.abs(value) <= LARGEST) return value;
  const rule = `a number from -${LARGEST} to ${LARGEST}, in standard deviations of the outcome's noise`;
  throw new SdiError("invalid-option", `${label} must be ${rule}, got ${value}`);
}
