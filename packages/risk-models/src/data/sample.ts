import { SdiError, toColumn } from "@sdi/core";
import type { Settings } from "../options.js";
import { checkOutliers, checkReturns } from "./plausibility.js";
import { logReturns, toPrices } from "./prices.js";
import { prepareRealized } from "./realized.js";
import type { Days, RiskData, Sample } from "./series.js";

const FEWEST_RETURNS = 100;

export function prepareSample(data: RiskData, settings: Settings): Sample {
  const days = readDays(data, settings.train);
  const warnings = [...checkReturns(days), ...checkOutliers("the return", days.returns, days)];
  if (data.realized === undefined && settings.range === undefined) return { ...days, realizedScale: 1, warnings };
  const realized = prepareRealized(data, days, settings);
  return { ...days, ...realized, warnings: [...warnings, ...realized.warnings] };
}

function readDays(data: RiskData, trainRows: number): Days {
  const { returns, skipped } = readReturns(data);
  const train = trainRows - skipped;
  if (train >= returns.length) {
    const message = `training takes ${trainRows} rows and the data have ${returns.length + skipped}: none is left to forecast`;
    throw new SdiError("too-few-rows", message);
  }
  if (train < FEWEST_RETURNS) {
    throw new SdiError("too-few-rows", `the training part has ${train} returns, and needs at least ${FEWEST_RETURNS}`);
  }
  return { returns, train, skipped };
}

function readReturns(data: RiskData): Omit<Days, "train"> {
  const { returns, prices } = data ?? {};
  if (returns !== undefined && prices === undefined) return { returns: toColumn("the return", returns), skipped: 0 };
  if (prices !== undefined && returns === undefined) {
    return { returns: logReturns(toPrices("the price", prices)), skipped: 1 };
  }
  throw new SdiError("invalid-option", "the data must have either returns or prices");
}
