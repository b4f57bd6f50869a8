import { checkChoice, limits, type NamedColumn, option, phrase, SdiError, toColumn } from "@sdi/core";
import type { CompareOptions } from "../options.js";
import type { Settings } from "../results.js";
import { type Groups, groupByKey, type KeyedGroups } from "../sample/groups.js";
import { take } from "../sample/take.js";
import type { Condition, Conditions } from "./types.js";

/** A checked series, with NaN where it is not known. Labels are held as positions in their list. */
export interface Variable extends NamedColumn {
  readonly labels?: readonly string[];
}

const MOST_BINS = 10;
/** A bin's mean is rough with fewer rows. */
const ROWS_IN_BIN = 25;

/** What the settings say of `dependsOn`. */
export function describeConditions(given: NonNullable<CompareOptions["dependsOn"]>): Settings["dependsOn"] {
  if (typeof given !== "object") return checkChoice("dependsOn", given, ["last"] as const);
  const names = "length" in given && typeof given.length === "number" ? [] : entriesOf(given).map(([name]) => name);
  if (names.length > 0) return names;
  throw new SdiError(
    "invalid-option",
    phrase`${option("dependsOn")} must be "last", or an object or a Map of named series`,
  );
}

function entriesOf(given: Conditions): [string, Condition][] {
  return given instanceof Map ? [...given] : Object.entries(given);
}

export function readConditions(given: Conditions, length: number): Variable[] {
  return entriesOf(given).map(([name, series]) => {
    const label = `the variable "${name}"`;
    const cells =
      ArrayBuffer.isView(series) || typeof series !== "object" ? undefined : Array.from<unknown>(series ?? []);
    if (!cells?.some((cell) => typeof cell === "string")) {
      const numbers = (cells?.map((cell) => cell ?? Number.NaN) ?? series) as ArrayLike<number>;
      return { name, values: toColumn(label, numbers, length, { gaps: true }) };
    }
    const isKnown = (cell: unknown): boolean => cell !== null && !Number.isNaN(cell);
    const { codes, labels } = groupByKey(label, cells.map((cell) => (isKnown(cell) ? cell : "")) as string[], length);
    return { name, labels, values: Float64Array.from(codes, (code, t) => (isKnown(cells[t]) ? code : Number.NaN)) };
  });
}

/** A variable on the rows where all are known: its columns in the regression, and the groups of rows in its figure. */
export interface Expanded {
  readonly name: string;
  readonly terms: readonly NamedColumn[];
  /** By label, or for a number by bin. */
  readonly groups: Groups & Partial<KeyedGroups>;
}

export function expand({ name, values, labels }: Variable, known: Uint32Array): Expanded {
  const own = take(values, known);
  if (!labels) return { name, terms: [{ name, values: own }], groups: binsOf(own) };
  const groups = groupByKey(name, { codes: own, labels }, own.length);
  if (groups.count > limits.regressors + 1) {
    const message = phrase`the variable "${name}" has ${groups.count} labels, and ${option("dependsOn")} takes at most ${limits.regressors + 1}; merge some of them`;
    throw new SdiError("too-large", message);
  }
  const terms = groups.labels.slice(1).map((label, j) => ({
    name: `${name}=${label}`,
    values: own.map((_, t) => Number(groups.codes[t] === j + 1)),
  }));
  return { name, terms, groups };
}

/** Bins of about equal size, from the lowest values up. Equal values share a bin. */
function binsOf(values: Float64Array): Groups {
  const sorted = values.slice().sort();
  const count = Math.max(2, Math.min(MOST_BINS, Math.floor(values.length / ROWS_IN_BIN)));
  const tops = Array.from({ length: count }, (_, i) => sorted[Math.ceil(((i + 1) * sorted.length) / count) - 1]);
  const edges = [...new Set(tops)];
  return { codes: Uint32Array.from(values, (value) => edges.findIndex((top) => value <= top)), count: edges.length };
}
