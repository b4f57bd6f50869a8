import type { IntervalEstimate } from "@sdi/inference";
import type { Column } from "../table.js";
import { columnsOf, textColumn } from "../table.js";
import { columnFormat, formatPercent } from "../text/numbers.js";
import type { Evidence } from "./evidence.js";
import type { AnyComparison, AnyPair } from "./verdicts.js";
export function nameColumn(forecasts: readonly { readonly name: string }[]): Column {
  return textColumn(
    "Forecast",
    forecasts.map(({ name }) => name),
  );
}

export function pairLabel({ first, second }: AnyPair): string {
  return `${first} − ${second}`;
}

/** Estimates and their intervals, all with the same decimals. */
export function intervalColumns(label: string, estimates: readonly IntervalEstimate<null>[], level: number): Column[] {
  const write = columnFormat(estimates.flatMap(({ estimate, interval }) => [estimate, ...(interval ?? [])]));
  const column = columnsOf(estimates);
  return [
    column(label, ({ estimate }) => write(estimate), "number"),
    column(
      `${formatPercent(level)} interval`,
      ({ interval }) => interval && `[${interval.map(write).join(", ")}]`,
      "number",
    ),
  ];
}

/** A column of p-values, and one of the cross-check's if there are any. */
export function pColumns(label: string, tests: readonly Evidence[], size: number, robustLabel = "Robust p"): Column[] {
  const column = columnsOf(tests);
  const main = { ...column(label, ({ p }) => p, "p"), size };
  if (tests.every(({ robustP }) => robustP === undefined)) return [main];
  return [main, { ...column(robustLabel, ({ robustP }) => robustP, "p"), size }];
}

/** For the caption of a further test of pairs, since Holm's adjustment covers the differences only. */
export function unadjusted({ settings }: AnyComparison): string {
  return settings.adjust === "holm" ? ", not adjusted" : "";
}
