import { under } from "../options/row.js";
import { needs, notWith } from "../options/rules.js";

const commands = ["forecast"] as const;
const price = { type: "column", commands, whyNot: needs("range") } as const;

const models = under("question", [
  {
    name: "returns",
    type: "column",
    label: "Returns",
    help: "daily returns, as fractions or in per cent",
    commands,
    common: true,
  },
  {
    name: "prices",
    type: "column",
    label: "Prices",
    help: "or prices, for log returns in per cent",
    commands,
    common: true,
    whyNot: notWith("returns"),
  },
  {
    name: "alpha",
    type: "number",
    label: "Level α",
    help: "forecast this quantile, such as 0.01",
    default: "the variance",
    commands,
    common: true,
    for: ["library"],
  },
  {
    name: "es",
    type: "switch",
    label: "Expected Shortfall",
    help: "for a quantile, add each model's Expected Shortfall, as in garch_es",
    commands,
    for: ["library"],
  },
  {
    name: "models",
    type: "list",
    valueName: "names",
    label: "Models",
    help: "the models to fit: garch, gjr, har, midas, hs",
    default: "all that apply",
    commands,
  },
  {
    name: "window",
    type: "number",
    label: "Window",
    help: "past returns in hs, historical simulation",
    default: "250",
    commands,
    for: ["library"],
  },
  { name: "keep", type: "columns", label: "Keep", help: "forecasts of your own, to copy beside the models'", commands },
  { name: "parameters", type: "switch", label: "Parameters", help: "give the fitted parameters instead", commands },
]);

const realized = under("realized", [
  {
    name: "realized",
    type: "column",
    label: "Realized variance",
    help: "daily variances, in the units of the squared returns",
    commands,
  },
  {
    name: "range",
    type: "choice",
    valueName: "estimator",
    label: "Range estimator",
    help: "or estimate them from each day's range",
    choices: ["true-range", "parkinson", "garman-klass"],
    commands,
    whyNot: notWith("realized"),
    for: ["library"],
  },
  { ...price, name: "open", label: "Open", help: "the day's first price, for garman-klass", default: "open" },
  { ...price, name: "high", label: "High", help: "its highest", default: "high" },
  { ...price, name: "low", label: "Low", help: "its lowest", default: "low" },
  { ...price, name: "close", label: "Close", help: "its last", default: "close, or else the prices" },
  {
    name: "rescale",
    type: "switch",
    label: "Rescale",
    help: "scale them to the mean squared return of the training part",
    commands,
    for: ["library"],
  },
]);

export const forecastOptions = [...models, ...realized];
