import { option, type Phrase, phrase, SdiError } from "@sdi/core";
import { backtest } from "./backtest.js";
import { bankBacktest } from "./bank-backtest.js";
import { type BacktestOptions, checkAlpha, otherTail, parseConfidence, tailOf } from "./options.js";
import type { Backtests } from "./results.js";

/** What a backtest needs of a group from `selectRiskSeries` in `@sdi/io`. */
interface TableGroup {
  readonly series: {
    readonly outcome: Float64Array;
    readonly forecasts: ReadonlyMap<string, Float64Array>;
    readonly covariates: ReadonlyMap<string, Float64Array>;
  };
  readonly outcomeName: string;
  readonly shortfalls?: readonly { readonly name: string; readonly forecast: string; readonly values: Float64Array }[];
  readonly alpha?: number;
  readonly time?: { label(index: number): string };
  placeOf?(index: number): string;
}

/** @deprecated Use a request of `@sdi/run`. */
export interface BacktestRequest extends Partial<BacktestOptions> {
  readonly pnl?: readonly string[];
  readonly loss?: readonly string[];
  readonly outcome?: string;
  readonly var?: readonly string[];
  readonly es?: readonly string[];
  readonly instruments?: readonly string[];
  readonly confidence?: number | string;
  readonly quantile?: string;
}

/** @deprecated Use `run` from `@sdi/run`. */
export interface BacktestPlan {
  readonly columns: {
    readonly outcomeKey: string;
    readonly outcomes: readonly string[];
    readonly forecasts: readonly string[] | undefined;
    readonly shortfalls: readonly string[] | undefined;
    readonly covariates: readonly string[] | undefined;
    readonly quantile: string | undefined;
    readonly alpha: number | undefined;
    readonly tradingDays: boolean;
  };
  run(group: TableGroup, groups: number): Backtests;
}

/**
 * Checks a request by the names of columns, and gives the `columns` for `selectRiskSeries` and the test of each group.
 *
 * @deprecated Use `run({ command: "backtest", … })` from `@sdi/run`.
 */
export function planBacktest(request: BacktestRequest): BacktestPlan {
  const { es, instruments, quantile, confidence, varSign, covariance, lags, simulations, seed } = request;
  const outcomeKey = checkRequest(request);
  const upper = confidence === undefined ? undefined : parseConfidence(confidence);
  const level = upper && outcomeKey === "pnl" ? otherTail(upper) : (upper ?? request.alpha);

  function run({ series, shortfalls = [], ...group }: TableGroup, groups: number): Backtests {
    const alpha = group.alpha ?? level ?? refuse(phrase`a backtest is of one level: add ${option("by", quantile)}`);
    const { outcome, forecasts, covariates } = series;
    const names = new Map(shortfalls.map(({ forecast, name }) => [forecast, name]));
    const data = {
      ...{ forecasts, instruments: covariates },
      shortfalls: new Map(shortfalls.map(({ forecast, values }) => [forecast, values])),
      labels: {
        outcome: group.outcomeName,
        shortfalls: names,
        time: group.time?.label.bind(group.time),
        place: group.placeOf,
      },
    };
    const options = {
      covariance,
      lags,
      simulations,
      seed,
      simulationsIfFewHits: groups * forecasts.size > 20 ? 999 : 9999,
    };
    return outcomeKey === "outcome"
      ? backtest({ outcome, ...data }, { alpha, varSign, ...options })
      : bankBacktest({ [outcomeKey]: outcome, ...data }, { confidence: otherTail(tailOf(alpha)), ...options });
  }

  const roles = {
    outcomes: [request[outcomeKey] ?? []].flat(),
    forecasts: request.var,
    shortfalls: es,
    covariates: instruments,
  };
  return { columns: { outcomeKey, ...roles, quantile, alpha: level, tradingDays: outcomeKey !== "outcome" }, run };
}

/** Returns the option that names the outcome. */
function checkRequest(request: BacktestRequest): "pnl" | "loss" | "outcome" {
  const [key, other] = (["pnl", "loss", "outcome"] as const).filter((name) => request[name]?.length);
  if (!key) refuse(phrase`name the outcome with ${option("pnl")}, ${option("loss")} or ${option("outcome")}`);
  const level = key === "outcome" ? "alpha" : "confidence";
  const stray =
    other ??
    (key === "outcome" ? (["confidence"] as const) : (["alpha", "varSign"] as const)).find(
      (name) => request[name] !== undefined,
    );
  if (stray) refuse(phrase`${option(key)} and ${option(stray)} cannot be used together`);
  if (key !== "outcome" && !request.var?.length) refuse(phrase`name the Value-at-Risk with ${option("var")}`);
  if ((request[level] === undefined) === (request.quantile === undefined)) {
    refuse(phrase`give the level with either ${option(level)} or ${option("quantile")}`);
  }
  if (request.alpha !== undefined) checkAlpha(request.alpha);
  if (request.es && request.es.length !== request.var?.length) {
    refuse(phrase`${option("es")} must name one column for each column of ${option("var")}`);
  }
  return key;
}

function refuse(message: Phrase): never {
  throw new SdiError("invalid-option", message);
}

/**
 * The `score` and `varSign` with which to compare the same columns. `forecasts` leaves out any VaR that is signed
 * unlike the first.
 *
 * @deprecated Compare them all under `checkLoss(result.alpha)`, with `varSign: "either"`.
 */
export function comparisonOptions({ alpha, settings, forecasts }: Backtests): {
  forecasts: string[];
  score: string;
  varSign: "quantile" | "loss";
} {
  return {
    forecasts: forecasts.filter(({ sign }) => sign === forecasts[0].sign).map(({ name }) => name),
    score: `quantile:${alpha}`,
    varSign: settings.varSign,
  };
}
