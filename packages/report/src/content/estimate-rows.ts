import type { Estimate, Interval, Test } from "@sdi/inference";
import type { TidyRow } from "../groups.js";

/** The fields of any estimate or test. */
type Fields = Partial<Estimate<null> & Test> & {
  readonly interval?: Interval | null;
  readonly pValueAdjusted?: number | null;
  readonly included?: boolean;
};

/** The row of one quantity, if the result has it. `checked` is the same quantity in the cross-check. */
export function rowsOf(quantity: string, fields: Fields | undefined, checked?: Fields): TidyRow[] {
  if (!fields) return [];
  const { interval, ...rest } = fields;
  const robust = {
    pValueRobust: checked?.pValue,
    pValueAdjustedRobust: checked?.pValueAdjusted,
    includedRobust: checked?.included,
  };
  return [{ quantity, ...rest, lower: interval?.[0] ?? null, upper: interval?.[1] ?? null, ...robust }];
}
