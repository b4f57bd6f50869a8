/** The whole numbers from `from` up to, but without, `to`. */
export function rowsBetween(from: number, to: number): Uint32Array {
  const rows = new Uint32Array(to - from);
  for (let i = 0; i < rows.length; i++) rows[i] = from + i;
  return rows;
}

/** The rows below `length` that pass a test. */
export function rowsWhere(length: number, passes: (row: number) => boolean): Uint32Array {
  const rows = new Uint32Array(length);
  let count = 0;
  for (let row = 0; row < length; row++) if (passes(row)) rows[count++] = row;
  return rows.subarray(0, count);
}

export function take(
  values: Float64Array,
  rows: Uint32Array,
  taken: Float64Array = new Float64Array(rows.length),
): Float64Array {
  for (let i = 0; i < rows.length; i++) taken[i] = values[rows[i]];
  return taken;
}
