import { ANALYSES, COMPARISONS, under } from "./row.js";

export const series = under("series", [
  {
    name: "pool",
    type: "columns",
    alone: true,
    label: "Pool",
    help: "one verdict over the series that these columns tell apart",
    commands: COMPARISONS,
    common: true,
    for: ["selection"],
  },
  {
    name: "by",
    type: "columns",
    label: "Group",
    help: "analyse each group apart, by columns or by a part of the time",
    choices: ["year", "quarter", "month", "weekday", "hour"],
    commands: ANALYSES,
    common: true,
    for: ["selection"],
  },
  {
    name: "weights",
    type: "column",
    label: "Weight",
    help: "how much each outcome counts",
    commands: COMPARISONS,
    for: ["selection"],
  },
]);
