/** A value in a table. `null` is a missing one. */
export type Cell = string | number | boolean | null;
