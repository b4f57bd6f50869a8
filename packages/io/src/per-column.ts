import type { Column, Table } from "./table.js";

/** Makes a function of a column do its work once, and keep the answer for as long as the column lives. */
export function oncePerColumn<T>(find: (table: Table, column: Column) => T): (table: Table, column: Column) => T {
  const answers = new WeakMap<Column, T>();
  return (table, column) => {
    if (!answers.has(column)) answers.set(column, find(table, column));
    return answers.get(column) as T;
  };
}
