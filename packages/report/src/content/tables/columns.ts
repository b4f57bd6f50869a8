import type { IntervalEstimate } from "@sdi/inference";
import type { Column } from "../../blocks.js";
import { columnFormat, formatPercent, formatPValue, unavailable } from "../../text/numbers.js";
import type { Evidence } from "../evidence.js";

/** Numbers with the same decimals. */
export function numberColumn(label: string, values: readonly (number | null | undefined)[]): Column {
  const write = columnFormat(values.filter((value) => typeof value === "number"));
  return [label, values.map((value) => (typeof value === "number" ? write(value) : unavailable))];
}

/** Estimates and their intervals, all with the same decimals. */
export function intervalColumns(label: string, estimates: readonly IntervalEstimate<null>[], level: number): Column[] {
  const write = columnFormat(estimates.flatMap(({ estimate, interval }) => [estimate, ...(interval ?? [])]));
  const intervals = estimates.map(({ interval }) => (interval ? `[${interval.map(write).join(", ")}]` : unavailable));
  return [
    [label, estimates.map(({ estimate }) => write(estimate))],
    [`${formatPercent(level)} interval`, intervals],
  ];
}

/** A column of p-values, and one of the cross-check's if there are any. */
export function pColumns(label: string, tests: readonly Evidence[], size: number, robustLabel = "Robust p"): Column[] {
  const main: Column = [label, tests.map(({ p }) => formatPValue(p, size))];
  if (tests.every(({ robustP }) => robustP === undefined)) return [main];
  return [main, [robustLabel, tests.map(({ robustP }) => formatPValue(robustP ?? null, size))]];
}
