import { FORECASTS, under } from "./row.js";
import { all, notWith, oneTarget, quantileScore } from "./rules.js";

export const training = under("training", [
  {
    name: "train",
    type: "numberOrText",
    valueName: "rows|time",
    label: "Training rows",
    help: "only learn from this many rows (pooled: times), or up to and with this time",
    commands: ["recalibrate", "forecast"],
    required: true,
    common: true,
  },
  {
    name: "window",
    type: "number",
    valueName: "rows",
    label: "Window",
    help: "learn from the outcomes of this many of the latest times",
    default: "all",
    commands: ["recalibrate"],
    for: ["library"],
  },
  {
    name: "refitEvery",
    type: "number",
    valueName: "rows",
    label: "Refit every",
    help: "the times between fits",
    default: "1 under squared error, else 2% of the times in the fit",
    commands: ["recalibrate"],
    for: ["library"],
  },
]);

export const regressors = under("regressors", [
  {
    name: "covariates",
    type: "columns",
    label: "Covariate",
    help: "further regressors, known when the forecast was made",
    commands: FORECASTS,
    for: ["selection"],
  },
  {
    name: "degree",
    type: "number",
    label: "Degree",
    help: "use a polynomial in the forecast",
    default: "1",
    commands: FORECASTS,
    for: ["library"],
  },
  {
    name: "crossCalibration",
    type: "switch",
    label: "Cross-calibration",
    help: "use the other forecasts as regressors too",
    commands: FORECASTS,
    whyNot: notWith("keepGaps"),
    for: ["library"],
  },
  {
    name: "hitLags",
    type: "number",
    label: "Past hits",
    help: "for quantiles, use this many past hits too",
    default: "0",
    commands: FORECASTS,
    whyNot: all(quantileScore, notWith("pool", "weights", "within", "across", "keepGaps"), oneTarget),
    for: ["library"],
  },
]);
