import { SdiError } from "@sdi/core";
import { blameLayout, type Column, type Table } from "./table.js";
import { list, quote } from "./wording.js";

/** A header that starts with # is read as a comment, and loses the sign. */
function fold(name: string): string {
  return name
    .trim()
    .replace(/^# ?(?=.)/, "")
    .replace(/\s+/g, " ")
    .toLowerCase()
    .normalize();
}

/** The positions of the names that match exactly, or else of those that match when case and spacing are ignored. */
export function matchName(names: readonly string[], wanted: string): number[] {
  const where = (test: (name: string) => boolean): number[] => names.flatMap((name, i) => (test(name) ? [i] : []));
  const exact = where((name) => name === wanted);
  return exact.length > 0 ? exact : where((name) => fold(name) === fold(wanted));
}

/** The position of the one name that matches. An unknown name is answered with the nearest and the list. */
export function findName(names: readonly string[], wanted: string, noun: "column" | "sheet" | "model"): number {
  const found = matchName(names, wanted);
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const positions = list(found.map((position) => position + 1));
    throw new SdiError("ambiguous-data", `${noun}s ${positions} share the name ${quote(wanted)}: rename all but one`);
  }
  const distances = names.map((name) => editDistance(fold(name).slice(0, 60), fold(wanted).slice(0, 60)));
  const nearest = names[distances.indexOf(Math.min(...distances))];
  const known =
    nearest === undefined ? "" : `; the nearest is ${quote(nearest)}. The ${noun}s are ${list(names.map(quote), 40)}`;
  throw new SdiError("unknown-name", `there is no ${noun} ${quote(wanted)}${known}`);
}

/** The one column of this name. */
export function findColumn(table: Table, name: string): Column {
  const names = table.columns.map((column) => column.name);
  if (matchName(names, name).length !== 1) blameLayout(table);
  return table.columns[findName(names, name, "column")];
}

/** The column of this name, if there is one. Two of one name are an error. */
export function columnNamed(table: Table, name: string): Column | undefined {
  const names = table.columns.map((column) => column.name);
  return matchName(names, name).length === 0 ? undefined : findColumn(table, name);
}

/** Levenshtein's distance. */
function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, j) => j);
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++)
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + Number(from[i] !== to[j])));
    above = row;
  }
  return above[to.length];
}
