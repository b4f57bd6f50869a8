import { under } from "../options/row.js";
import { notWith } from "../options/rules.js";

const commands = ["backtest"] as const;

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
    help: "Expected Shortfall at the same confidence, one for each VaR",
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
    common: true,
  },
]);

const quantiles = under("quantiles", [
  { name: "outcome", type: "column", label: "Outcome", help: "returns, or losses", commands },
  {
    name: "alpha",
    type: "number",
    label: "Level α",
    help: "the quantile's level: 0.01 for returns, 0.99 for losses",
    commands,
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
