import { option, phrase } from "@sdi/core";
import { type Rule, under } from "../options/row.js";
import { all, notWith } from "../options/rules.js";

const commands = ["backtest"] as const;

/** "99%", for a level of 0.01, 0.99 or 99. */
export function confidenceOf(level: number): string {
  const share = level > 1 ? level / 100 : level;
  return `${Number((100 * Math.max(share, 1 - share)).toPrecision(12))}%`;
}

/** With `pnl` or `loss` the signs are settled, and the level is a confidence. */
function notForDesk(why: string | ReturnType<typeof phrase>): Rule {
  return (request) => {
    const fault = notWith("pnl", "loss")(request);
    return fault && phrase`${fault}: ${why}`;
  };
}

const bank = under("question", [
  {
    name: "pnl",
    type: "columns",
    label: "P&L",
    help: "profit and loss, gains positive; give actual and hypothetical together",
    commands,
    common: true,
  },
  { name: "loss", type: "columns", label: "Loss", help: "or losses, as positive numbers", commands, common: true },
  { name: "var", type: "columns", label: "VaR", help: "Value-at-Risk, of either sign", commands, common: true },
  {
    name: "es",
    type: "columns",
    label: "ES",
    help: "Expected Shortfall at the same confidence, one for each VaR; it also splits their score into MCB and DSC",
    commands,
    common: true,
  },
  {
    name: "confidence",
    type: "numberOrText",
    valueName: "level",
    label: "VaR confidence",
    help: "the VaR's level, such as 99% or 0.975",
    commands,
    whyNot: notWith("quantile"),
    common: true,
  },
]);

const quantiles = under("quantiles", [
  {
    name: "outcome",
    type: "column",
    label: "Outcome",
    help: "returns, or losses",
    commands,
    whyNot: notWith("pnl", "loss"),
  },
  {
    name: "alpha",
    type: "number",
    label: "Level α",
    help: "the quantile's level: 0.01 for returns, 0.99 for losses",
    commands,
    whyNot: all(notForDesk(phrase`give the level as ${option("confidence", "99%")}`), notWith("quantile")),
    instead: ({ options: { alpha, confidence, quantile } }) => ({
      options: {
        alpha: null,
        ...((confidence ?? quantile) === undefined && { confidence: confidenceOf(Number(alpha)) }),
      },
    }),
  },
  {
    name: "forecasts",
    type: "columns",
    label: "Forecast",
    help: "the forecasts of that quantile",
    default: "every other numeric column",
    commands,
    whyNot: notWith("var"),
  },
  {
    name: "varSign",
    type: "choice",
    valueName: "sign",
    label: "Sign of the forecasts",
    help: "loss is for a positive VaR beside returns",
    choices: ["quantile", "loss"],
    default: "quantile",
    commands,
    whyNot: notForDesk("a VaR may then have either sign"),
    instead: () => ({ options: { varSign: null } }),
  },
]);

const tests = under("tests", [
  {
    name: "covariance",
    type: "choice",
    valueName: "kind",
    label: "Covariance",
    help: "for cc, dq and dqx; hac is the paper's form, which fails with few exceptions",
    choices: ["null", "hac"],
    default: "null",
    commands,
  },
  { name: "lags", type: "number", label: "Lags", help: "past hits in dq and dqx", default: "4", commands },
  {
    name: "instruments",
    type: "columns",
    label: "Instrument",
    help: "further regressors for dqx, known the day before",
    commands,
  },
  {
    name: "simulations",
    type: "number",
    label: "Simulations",
    help: "for simulated p-values; 0 turns them off",
    default: "9999 if under 50 hits are expected",
    commands,
  },
  { name: "seed", type: "number", label: "Seed", help: "for the simulations", default: "1", commands },
]);

export const backtestOptions = [...bank, ...quantiles, ...tests];
