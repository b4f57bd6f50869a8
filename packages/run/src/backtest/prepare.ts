import { type Backtests, backtest, bankBacktest, parseConfidence } from "@sdi/backtests";
import { option, phrase, SdiError } from "@sdi/core";
import { type SelectOptions, selectRiskSeries } from "@sdi/io";
import type { Job, Prepare } from "../job.js";
import { optionsFor } from "../options/table.js";
import { withWholeAdvice } from "./advice.js";
import { comparisonsOf } from "./comparisons.js";
import { checkQuestion } from "./question.js";

/** Simulations for a VaR with few hits. A run of over `manySeries` VaRs takes the smaller number, and so only seconds. */
const SIMULATIONS = { usual: 9999, many: 999, manySeries: 20 } as const;

type RiskGroup = Extract<ReturnType<typeof selectRiskSeries>["groups"][number], { series: unknown }>;

export const prepareBacktest: Prepare<"backtest"> = ({ table, model }, request): Job<Backtests> => {
  const { options } = request;
  const { quantile, varSign, covariance, lags, simulations, seed } = options;
  const outcomeKey = checkQuestion(table, options);
  const confidence = options.confidence === undefined ? undefined : parseConfidence(options.confidence);
  const level = confidence && outcomeKey === "pnl" ? 1 - confidence : (confidence ?? options.alpha);
  const selection = selectRiskSeries(table, {
    ...optionsFor<SelectOptions>("selection", request),
    ...{ model, quantile, outcomeKey, alpha: level && rounded(level), tradingDays: outcomeKey !== "outcome" },
    outcomes: [options[outcomeKey] ?? []].flat(),
    forecasts: options.var ?? options.forecasts,
    shortfalls: options.es,
    covariates: options.instruments,
  });

  function analyse({ series, shortfalls = [], outcomeName, time, placeOf, alpha = level }: RiskGroup): Backtests {
    if (alpha === undefined) {
      const message = phrase`a backtest is of one level, and "${String(quantile)}" has several: add ${option("by", quantile)}`;
      throw new SdiError("invalid-option", message, undefined, {
        options: { by: [...(options.by ?? []), String(quantile)] },
      });
    }
    const { outcome, forecasts, covariates } = series;
    const names = new Map(shortfalls.map(({ forecast, name }) => [forecast, name]));
    const data = {
      forecasts,
      shortfalls: new Map(shortfalls.map(({ forecast, values }) => [forecast, values])),
      instruments: covariates,
      labels: { outcome: outcomeName, shortfalls: names, time: time?.label, place: placeOf },
    };
    const { usual, many, manySeries } = SIMULATIONS;
    const simulationsIfFewHits = selection.groups.length * forecasts.size > manySeries ? many : usual;
    const tests = { covariance, lags, simulations, simulationsIfFewHits, seed };
    return outcomeKey === "outcome"
      ? backtest({ outcome, ...data }, { alpha, varSign, ...tests })
      : bankBacktest({ [outcomeKey]: outcome, ...data }, { confidence: rounded(Math.max(alpha, 1 - alpha)), ...tests });
  }

  return {
    selection,
    step: "backtesting",
    analyse,
    revise: (result) => withWholeAdvice(result, options, selection),
    extras: (result) => ({ comparisons: comparisonsOf(result, selection) }),
  };
};

/** In floating point 1 − 0.99 is not quite 0.01. */
function rounded(level: number): number {
  return Number(level.toFixed(15));
}
