import { COMPARISONS, under } from "./row.js";

/** The fluctuation test's window as a share of the times, where the request gives none. */
export const WINDOW_SHARE = 0.3;

export const when = under("when", [
  {
    name: "fluctuation",
    type: "number",
    valueName: "share",
    alone: true,
    label: "Fluctuation test",
    help: `test for equal skill at every date, in windows of this share of the times (alone: ${WINDOW_SHARE})`,
    commands: COMPARISONS,
  },
]);
