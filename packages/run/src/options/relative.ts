import { FORECASTS, PANELS, under } from "./row.js";
import { relativeScore } from "./rules.js";

export const relative = under("relative", [
  {
    name: "relativeTo",
    type: "column",
    label: "Relative to",
    help: "credit only what a forecast knows beyond a column, the last outcome or the mean so far",
    choices: ["last", "mean"],
    default: "a constant",
    commands: FORECASTS,
    common: true,
    whyNot: relativeScore,
    for: ["selection"],
  },
  {
    name: "transform",
    type: "choice",
    valueName: "name",
    label: "Transform",
    help: "transform the outcome and the forecasts first",
    choices: ["log", "log1p", "sqrt"],
    commands: FORECASTS,
    for: ["library"],
  },
  {
    name: "scale",
    type: "column",
    label: "Scale",
    help: "divide by a column, or by each series' past changes, so that large series do not outweigh small ones",
    choices: ["past"],
    commands: FORECASTS,
    for: ["selection"],
  },
  {
    name: "horizon",
    type: "numberOrText",
    valueName: "steps",
    label: "Horizon",
    help: "how far ahead the forecasts look: a number of times, a duration such as 6 days, or a column",
    default: "as the table says, else 1",
    commands: PANELS,
    for: ["selection"],
  },
]);
