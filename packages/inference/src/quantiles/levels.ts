import { checkLimit, checkProbability, option, phrase, SdiError, toColumn } from "@sdi/core";
import type { QuantileData } from "../data.js";
import type { Model } from "../sample/rows.js";

/** The levels in rising order, and each model's columns in that order. */
export function sortedLevels(
  forecasts: QuantileData["forecasts"],
  given: readonly number[],
  length: number,
  gaps?: boolean,
): { alphas: number[]; models: Model[] } {
  if (!(given?.length > 0)) {
    throw new SdiError(
      "invalid-option",
      phrase`${option("alphas")} must list the levels of the quantiles, such as [0.1, 0.5, 0.9]`,
    );
  }
  const levels = Array.from(given, (alpha, position) => ({ alpha: checkProbability("alphas", alpha), position }));
  levels.sort((a, b) => a.alpha - b.alpha);
  const repeated = levels.find(({ alpha }, i) => i > 0 && areSame(alpha, levels[i - 1].alpha));
  if (repeated) throw new SdiError("invalid-option", phrase`${option("alphas")} has the level ${repeated.alpha} twice`);
  if (typeof forecasts !== "object" || forecasts === null || Array.isArray(forecasts)) {
    throw new SdiError("invalid-data", "forecasts must be an object or a Map, with a list of series for each model");
  }

  const entries: [string, readonly ArrayLike<number>[]][] =
    forecasts instanceof Map ? [...forecasts] : Object.entries(forecasts);
  checkLimit("values", entries.length * levels.length * length);
  const models = entries.map(([name, series]) => {
    if (series?.length !== levels.length) {
      throw new SdiError(
        "unequal-length",
        `forecast "${name}" must have a series for each of the ${levels.length} levels, and has ${series?.length ?? 0} entries`,
      );
    }
    return {
      name,
      columns: levels.map(({ alpha, position }) =>
        toColumn(`forecast "${name}" at level ${alpha}`, series[position], length, { gaps }),
      ),
    };
  });
  return { alphas: levels.map(({ alpha }) => alpha), models };
}

/** Whether two levels differ by rounding at most, as 0.1 and 1 − 0.9 do. */
export function areSame(alpha: number, other: number): boolean {
  return Math.abs(alpha - other) < 1e-12;
}
