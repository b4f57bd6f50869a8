import { option, type Phrase, phrase, SdiError } from "@sdi/core";
import { backtest } from "../backtest.js";
import { bankBacktest } from "../bank-backtest.js";
import { type BacktestOptions, checkAlpha, otherTail, parseConfidence, type TestOptions, tailOf } from "../options.js";
import type { Backtests } from "../results.js";
import { otherLevel } from "../warnings.js";
import { outcomeWarnings } from "./outcome-warnings.js";
import { type TableGroup, withFileNames } from "./table-group.js";

/** A backtest of a table, as an app's user asks for it: by the names of columns. */
export interface BacktestRequest extends Partial<BacktestOptions> {
  /** Gains are positive. Several columns, such as actual and hypothetical P&L, are each tested. */
  readonly pnl?: readonly string[];
  /** Losses are positive. */
  readonly loss?: readonly string[];
  /** In place of those two, with `alpha` and `varSign` to settle the signs. */
  readonly outcome?: string;
  readonly var?: readonly string[];
  /** One for each of `var`, in the same order. */
  readonly es?: readonly string[];
  readonly instruments?: readonly string[];
  /** With `pnl` or `loss`: 0.99 or "99%". */
  readonly confidence?: number | string;
  /** A column of levels, in place of `confidence` or `alpha`. Each group is tested at its own. */
  readonly quantile?: string;
}

export interface BacktestPlan {
  /** For `selectRiskSeries` in `@sdi/io`. */
  readonly columns: {
    readonly outcomeKey: string;
    readonly outcomes: readonly string[];
    readonly forecasts: readonly string[] | undefined;
    readonly shortfalls: readonly string[] | undefined;
    readonly covariates: readonly string[] | undefined;
    readonly quantile: string | undefined;
    readonly alpha: number | undefined;
  };
  /** Backtests one of the selection's `groups`. */
  run(group: TableGroup, groups: number): Backtests;
}

/**
 * With fewer hits expected than `belowHits`, large-sample p-values are rough, so the apps simulate unasked. A run of
 * more than `manySeries` VaR series takes the smaller number, which keeps it to seconds.
 */
const SIMULATE = { belowHits: 50, usual: 9999, many: 999, manySeries: 20 } as const;

/**
 * Checks a request, and says which columns to take and how to test them. The command line and the app both go this way.
 *
 * @example
 * const plan = planBacktest({ pnl: ["P&L"], var: ["VaR"], confidence: "99%" });
 * const selection = selectRiskSeries(table, plan.columns);
 * analyseGroups(selection, (_, group) => plan.run(group, selection.groups.length));
 */
export function planBacktest(request: BacktestRequest): BacktestPlan {
  const { outcomeKey, outcomes } = chooseOutcomes(request);
  const { es, instruments, quantile } = request;
  const level = outcomeKey === "outcome" ? quantileLevel(request) : bankLevel(request, outcomeKey);
  if (es && es.length !== request.var?.length) {
    refuse(phrase`${option("es")} must name one column for each column of ${option("var")}, in the same order`);
  }

  function run(group: TableGroup, groups: number): Backtests {
    const alpha = group.alpha ?? level ?? refuseSeveralLevels(quantile);
    const { outcome, forecasts, covariates } = group.series;
    const shortfalls = group.shortfalls ?? [];
    const series = {
      forecasts,
      instruments: covariates,
      shortfalls: new Map(shortfalls.map(({ forecast, values }) => [forecast, values])),
    };
    const options = testOptions(request, outcome.length * tailOf(alpha), groups * forecasts.size);
    const result =
      outcomeKey === "outcome"
        ? backtest({ outcome, ...series }, { alpha, varSign: request.varSign, ...options })
        : bankBacktest({ [outcomeKey]: outcome, ...series }, { confidence: otherTail(tailOf(alpha)), ...options });
    const doubts = [
      ...outcomeWarnings(group, result),
      ...[...new Set(shortfalls.map(({ name }) => name))].flatMap((name) => otherLevel(name, tailOf(alpha))),
    ];
    const unasked = request.simulations === undefined && result.settings.simulations > 0;
    const settings = { ...result.settings, ...(unasked && { simulatedUnasked: unasked }) };
    return { ...withFileNames(result, group), settings, warnings: [...doubts, ...result.warnings] };
  }

  const roles = { forecasts: request.var, shortfalls: es, covariates: instruments };
  return { columns: { outcomeKey, outcomes, ...roles, quantile, alpha: level }, run };
}

function chooseOutcomes(request: BacktestRequest): {
  outcomeKey: "pnl" | "loss" | "outcome";
  outcomes: readonly string[];
} {
  const given = (["pnl", "loss", "outcome"] as const).filter((key) => request[key]?.length);
  if (given.length > 1) refuse(phrase`${option(given[0])} and ${option(given[1])} cannot be used together`);
  if (given.length === 0) {
    refuse(
      phrase`name the outcome: with ${option("pnl")} if gains are positive, with ${option("loss")} if losses are, or with ${option("outcome")} and ${option("alpha")}`,
    );
  }
  return { outcomeKey: given[0], outcomes: [request[given[0]] ?? []].flat() };
}

/** The level of the outcome's quantile, unless a column gives it. */
function bankLevel(request: BacktestRequest, key: "pnl" | "loss"): number | undefined {
  const { alpha, varSign, confidence, quantile } = request;
  if (alpha !== undefined) {
    refuse(phrase`with ${option(key)}, give the level as ${option("confidence", "99%")}, not as ${option("alpha")}`);
  }
  if (varSign !== undefined) refuse(phrase`${option(key)} takes a VaR of either sign: leave out ${option("varSign")}`);
  if (!request.var?.length) refuse(phrase`name the columns of Value-at-Risk with ${option("var")}`);
  if (confidence === undefined) {
    return quantile === undefined
      ? refuse(phrase`give the VaR's level, such as ${option("confidence", "99%")}`)
      : undefined;
  }
  if (quantile !== undefined) refuseTwoLevels("confidence");
  return key === "pnl" ? otherTail(parseConfidence(confidence)) : parseConfidence(confidence);
}

function quantileLevel({ alpha, confidence, quantile }: BacktestRequest): number | undefined {
  if (confidence !== undefined) {
    refuse(
      phrase`${option("confidence")} does not say where the losses are: in place of ${option("outcome")}, use ${option("pnl")} if gains are positive, or ${option("loss")} if losses are`,
    );
  }
  if (alpha !== undefined) return quantile === undefined ? checkAlpha(alpha) : refuseTwoLevels("alpha");
  if (quantile !== undefined) return undefined;
  return refuse(phrase`${option("outcome")} needs the quantile's level, such as ${option("alpha", 0.01)}`);
}

function testOptions(request: BacktestRequest, expectedHits: number, series: number): TestOptions {
  const { covariance, lags, seed } = request;
  // An estimated covariance needs a pass over every day of every sequence, which is too slow to start unasked.
  const simulate = expectedHits < SIMULATE.belowHits && covariance !== "hac";
  const byDefault = series > SIMULATE.manySeries ? SIMULATE.many : SIMULATE.usual;
  return { covariance, lags, seed, simulations: request.simulations ?? (simulate ? byDefault : 0) };
}

function refuseSeveralLevels(quantile = ""): never {
  return refuse(phrase`a backtest is of one level, and "${quantile}" has several: add ${option("by", quantile)}`);
}

function refuseTwoLevels(name: string): never {
  return refuse(phrase`${option("quantile")} gives each group its level: leave out ${option(name)}`);
}

function refuse(message: Phrase): never {
  throw new SdiError("invalid-option", message);
}
