import { listOf } from "../text/phrases.js";
import type { ComparisonSection } from "./section.js";
/** Tests across independent units, in place of times. */
export const across: ComparisonSection = {
  title: "Across units",
  describe({ settings }) {
    if (!settings.across) return [];
    const { columns = [] } = settings.across;
    const units = columns.length > 0 ? `the values of ${listOf(columns)}` : "the units";
    return [`The tests take ${units} to be independent, and are wrong if those share shocks.`];
  },
};
