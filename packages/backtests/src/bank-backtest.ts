import { checkOptionNames, option, phrase, SdiError } from "@sdi/core";
import { backtestSample, checkData } from "./backtest.js";
import {
  type BankOptions,
  otherTail,
  parseConfidence,
  resolveOptions,
  type Settings,
  TEST_OPTIONS,
} from "./options.js";
import type { Backtests } from "./results.js";
import { prepareSample, type RiskSeries } from "./sample.js";

/** Give `pnl` or `loss`, in time order. Each VaR and ES may be positive or negative throughout, and NaN is a missing value. */
export interface BankData extends RiskSeries {
  /** Profit and loss, or returns: gains are positive. */
  readonly pnl?: ArrayLike<number>;
  /** Losses are positive. */
  readonly loss?: ArrayLike<number>;
}

/**
 * `backtest` in a bank's terms. The outcome's field says where the losses are, so the tail cannot be mistaken.
 * `lastYear` and `exceptions` follow the Basel standard's chapter MAR32: a loss must exceed the VaR, and a day that
 * lacks the P&L or the VaR is an exception. Each model has its own days. Leave out days without trading, or give NaN for both.
 *
 * @example
 * bankBacktest({ pnl, forecasts: { desk: valueAtRisk } }, { confidence: "99%" }).forecasts[0].lastYear?.multiplier;
 */
export function bankBacktest(data: BankData, options: BankOptions): Backtests {
  checkOptionNames(options, ["confidence", ...TEST_OPTIONS]);
  const { confidence, ...testOptions } = options;
  checkData(data, ["pnl", "loss"]);
  const outcome = data.pnl ?? data.loss;
  if (outcome === undefined || (data.pnl && data.loss)) {
    throw new SdiError("invalid-option", phrase`give either ${option("pnl")} or ${option("loss")}`);
  }
  const convention = data.pnl ? "pnl" : "loss";
  const level = convention === "pnl" ? otherTail(parseConfidence(confidence)) : parseConfidence(confidence);
  const settings: Settings = { ...resolveOptions({ ...testOptions, alpha: level }), convention };
  const sample = prepareSample({ ...data, outcome }, level, signOfLoss, settings);
  const varSign = sample.forecasts[0].quantile.sign === sample.outcome.sign ? "quantile" : "loss";
  return backtestSample(sample, level, { ...settings, varSign });
}

/** A VaR or an ES is a loss, whichever sign it is written with. A column with both signs has no such reading. */
function signOfLoss(label: string, values: Float64Array): 1 | -1 {
  const positive = values.reduce((count, value) => count + Number(value > 0), 0);
  const negative = values.reduce((count, value) => count + Number(value < 0), 0);
  if (positive === 0 || negative === 0) return positive > 0 ? -1 : 1;
  const [usual, count] = positive >= negative ? ["positive", positive] : ["negative", negative];
  const t = values.findIndex((value) => (usual === "positive" ? value < 0 : value > 0));
  const message = `${label} has mixed signs: it is ${usual} in ${count} of ${values.length} rows, but ${values[t]} in row ${t + 1}`;
  throw new SdiError("ambiguous-data", message, t);
}
