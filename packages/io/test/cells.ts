import { readFileSync } from "node:fs";
import { range } from "./reading.js";

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

/** A table's cells, by the names of their columns. */
export const cells = (table) =>
  Object.fromEntries(table.columns.map(({ name, cell }) => [name, range(table.lines.length, cell)]));
