import {
  checkFieldNames,
  checkLimit,
  type NamedColumn,
  type NamedSeries,
  SdiError,
  toColumn,
  toColumns,
  type Warning,
} from "@sdi/core";
import { collectHits, type Hits } from "./hits.js";
import { type BacktestOptions, resolveOptions, type Settings } from "./options.js";

export interface BacktestData {
  /** Returns, or losses, in time order. */
  readonly outcome: ArrayLike<number>;
  readonly forecasts: NamedSeries;
  /** Further regressors for `dqx`, each known when that day's forecast was made. */
  readonly instruments?: NamedSeries;
}

/** One VaR, as a quantile of the lower tail, with its hits. */
export interface Forecast extends NamedColumn {
  readonly hits: Hits;
}

/** Checked data and settings. The upper tail and a positive VaR are turned into the lower tail here, once. */
export interface Sample {
  readonly y: Float64Array;
  readonly forecasts: readonly Forecast[];
  readonly instruments: readonly NamedColumn[];
  readonly settings: Settings;
  /** Every test adds its own. */
  readonly warnings: Warning[];
}

export function prepareSample(data: BacktestData, options: BacktestOptions): Sample {
  const settings = resolveOptions(options);
  const outcome = toColumn("the outcome", data?.outcome);
  checkFieldNames(data, ["outcome", "forecasts", "instruments"]);
  const n = outcome.length;
  const given = toColumns("forecast", data.forecasts, n);
  const instruments = toColumns("instrument", data.instruments ?? {}, n);
  if (given.length === 0) throw new SdiError("invalid-data", "there is no forecast to backtest");
  checkLimit("forecasts", given.length);
  checkLimit("regressors", 1 + settings.lags + instruments.length);
  checkLimit("values", n * (1 + settings.lags + instruments.length));
  if (n < 8) throw new SdiError("too-few-rows", `too few rows: there are ${n}, and at least 8 are needed`);

  const upperTail = options.alpha > 0.5;
  // 1 − 0.99 is not quite 0.01, and both tails should give the same digits.
  const alpha = upperTail ? Number((1 - options.alpha).toFixed(15)) || 1 - options.alpha : options.alpha;
  const y = upperTail ? negate(outcome) : outcome;
  const forecasts = given.map(({ name, values }) => {
    const x = upperTail === (settings.varSign === "loss") ? values : negate(values);
    return { name, values: x, hits: collectHits(n, alpha, (t) => y[t] <= x[t]) };
  });
  const warnings = [...sizeWarnings(n, alpha), ...forecasts.flatMap(signWarnings)];
  return { y, forecasts, instruments, settings, warnings };
}

function negate(values: Float64Array): Float64Array {
  return values.map((value) => -value);
}

function sizeWarnings(n: number, alpha: number): Warning[] {
  const warnings: Warning[] = [];
  if (n < 50) warnings.push({ code: "small-sample", message: `with only ${n} days, most p-values are rough` });
  if (n * alpha < 25) {
    const message =
      `only ${Number((n * alpha).toPrecision(3))} hits are expected, so large-sample p-values are rough; ` +
      'simulated ones are exact (--simulations), and the "refined" test of MCB is safer than the VQR test';
    warnings.push({ code: "few-tail-points", message });
  }
  return warnings;
}

/** Either the tail or the sign may be wrong, and mending the other would test the wrong tail, so all forms are given. */
function signWarnings({ name, hits }: Forecast): Warning[] {
  if (hits.alpha > 0.1 || hits.count <= hits.n / 2) return [];
  const [lower, upper] = [hits.alpha, Number((1 - hits.alpha).toFixed(15))];
  const message =
    `"${name}" is hit on ${hits.count} of ${hits.n} days. For returns, use --alpha ${lower}, and add --var-sign loss ` +
    `if the VaR is a positive number; for losses given as positive numbers, use --alpha ${upper} alone`;
  return [{ code: "suspect-sign", message }];
}
