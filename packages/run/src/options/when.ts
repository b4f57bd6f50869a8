import { COMPARISONS, under } from "./row.js";
import { all, hasPairs, notWith } from "./rules.js";

/** The fluctuation test's window as a share of the times, where the request gives none. */
export const WINDOW_SHARE = 0.3;

export const when = under("when", [
  {
    name: "dependsOn",
    type: "columns",
    label: "Depends on",
    help: "test whether the winner depends on these columns, known beforehand, or on who won last",
    choices: ["last"],
    commands: COMPARISONS,
    whyNot: hasPairs,
    for: ["selection"],
  },
  {
    name: "monitor",
    type: "switch",
    label: "Monitor",
    help: "add a p-value that stays valid however often you look",
    commands: COMPARISONS,
    whyNot: all(notWith("across"), hasPairs),
    for: ["library"],
  },
  {
    name: "skewedIntervals",
    type: "switch",
    label: "Intervals for skewed data",
    help: "widen the intervals of differences in score and DSC, for slow, skewed data such as variances",
    commands: COMPARISONS,
    whyNot: notWith("across", "within"),
    for: ["library"],
  },
  {
    name: "fluctuation",
    type: "number",
    valueName: "share",
    alone: true,
    label: "Fluctuation test",
    help: `test for equal skill at every date, in windows of this share of the times (alone: ${WINDOW_SHARE})`,
    commands: COMPARISONS,
    whyNot: all(notWith("across"), hasPairs),
    warnsOnly: true,
  },
]);
