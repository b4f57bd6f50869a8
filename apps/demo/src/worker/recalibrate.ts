import { option, phrase, SdiError } from "@sdi/core";
import { planRecalibration } from "@sdi/inference";
import { type CombinedTable, selectSeries, trainingRows } from "@sdi/io";
import { formatGains, formatTable, formatWarnings, recalibratedTable } from "@sdi/report";
import type { Progress } from "../messages.js";
import { type Choices, scoreName } from "../options/choices.js";
import { analyse, selectOptions } from "./analyse.js";

/** The table that `sdi recalibrate` prints, and what it says of the gain. */
export function recalibrateTable(
  combined: CombinedTable,
  choices: Choices,
  progress: (progress: Progress) => void,
): { csv: string; note: string } {
  const { train, horizon, window, refitEvery, quantile, varSign, degree, crossCalibration, hitLags } = choices;
  if (!train) throw new SdiError("invalid-option", phrase`${option("train")} is needed, such as 100`);
  if (choices.pool || choices.weights) {
    const fault = phrase`recalibration takes one series at a time, without ${option("pool")} or ${option("weights")}`;
    throw new SdiError("invalid-option", phrase`${fault}: tell the series apart with ${option("by")}`);
  }
  const plan = planRecalibration({
    ...{ score: scoreName(choices), quantile, varSign, degree, crossCalibration, hitLags },
    ...{ horizon, window, refitEvery },
  });
  const selection = selectSeries(combined.table, { ...selectOptions(choices, combined), ...plan.columns });
  const { result } = analyse(selection, progress, (group) => plan.run(group, trainingRows(train.trim(), group.time)));
  const warnings = formatWarnings(result).map((line) => `Warning: ${line}.`);
  return {
    csv: formatTable(recalibratedTable(result, selection), { format: "csv" }),
    note: [...formatGains(result), ...warnings].join("\n"),
  };
}
