// Which rows count for a model. Rows are positions in the data as given, rising, and NaN is a missing value.

/** One model's days, by the rules of the Basel standard's chapter MAR32. Other models have no part in them. */
export interface ModelDays {
  /** From its first VaR to the last day that has its VaR and a P&L, less the rows that have neither. */
  readonly trading: Int32Array;
  /** The trading days that have both. Each of the others is an exception. */
  readonly tested: Int32Array;
}

export function modelDays(outcome: Float64Array, valueAtRisk: Float64Array): ModelDays {
  const all = allRows(outcome.length);
  const tested = completeRows(all, [outcome, valueAtRisk]);
  if (tested.length === all.length) return { trading: all, tested };
  const span = all.subarray(valueAtRisk.findIndex(isKnown), (tested.at(-1) ?? -1) + 1);
  return { trading: span.filter((t) => isKnown(outcome[t]) || isKnown(valueAtRisk[t])), tested };
}

export function isKnown(value: number): boolean {
  return !Number.isNaN(value);
}

export function allRows(n: number): Int32Array {
  return new Int32Array(n).map((_, t) => t);
}

/** Those of the rows that have a value in every column. */
export function completeRows(rows: Int32Array, columns: readonly Float64Array[]): Int32Array {
  return columns.reduce(
    (kept, column) => (column.every(isKnown) ? kept : kept.filter((t) => isKnown(column[t]))),
    rows,
  );
}

/** A column's values in these rows. It is not copied if they are all its rows. */
export function valuesAt(column: Float64Array, rows: Int32Array): Float64Array {
  return rows.length === column.length ? column : Float64Array.from(rows, (t) => column[t]);
}
