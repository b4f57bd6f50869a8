// Reads the cases that write-fixtures.R wrote, and says where a result differs from R's.
import { readFileSync } from "node:fs";
import { bregman, gpl, parseScore, type Score } from "@sdi/scores";

type Json = number | string | boolean | null | Json[] | { [key: string]: Json };
type Fields = Record<string, Json>;

export interface Case {
  readonly name: string;
  /** The name of the function to call with `data` and `options`. */
  readonly call: string;
  readonly data: unknown;
  readonly options: Record<string, unknown>;
  readonly expected: Json;
}

/** R writes ten digits, and its solvers hold about eight. P-values get the same share of their logarithm. */
const TOLERANCE = 1e-6;
/** What R gives for a result of exactly 0. The tables' numbers are near 1. */
const ROUNDING = 1e-11;
/** The fewest random draws behind any of SDI's simulated p-values in the cases. */
const OUR_DRAWS = 2000;
/** Two simulated p-values may differ by this many standard errors. Both are seeded, so a pass is no matter of luck. */
const STANDARD_ERRORS = 3.5;

const fixture = (file: string): string => readFileSync(new URL(`fixtures/${file}`, import.meta.url), "utf8");

/** The cases of one file in cases/, with their data and scores filled in. */
export function pinnedCases(topic: string): Case[] {
  const cases: (Case & { table: string; columns: Json })[] = JSON.parse(fixture(`${topic}.json`));
  return cases.map(({ name, call, table, columns, options, expected }) => ({
    name,
    call,
    data: fillIn(columns, pinnedTable(table)),
    options: { ...options, ...(typeof options.score === "string" && { score: scoreNamed(options.score) }) },
    expected,
  }));
}

/** The columns of one table in cases/tables.R. */
function pinnedTable(name: string): Record<string, number[]> {
  const [header, ...rows] = fixture(`${name}.csv`)
    .trim()
    .split("\n")
    .map((line) => line.trim().split(","));
  return Object.fromEntries(header.map((column, j) => [column, rows.map((row) => Number(row[j]))]));
}

function fillIn(columns: Json, table: Record<string, number[]>): unknown {
  if (typeof columns === "string") return table[columns];
  if (Array.isArray(columns)) return columns.map((item) => fillIn(item, table));
  return Object.fromEntries(Object.entries(columns as Fields).map(([key, item]) => [key, fillIn(item, table)]));
}

/** The built-in scores, and the two in method/scores.R that stand for a user's own. */
function scoreNamed(name: string): Score {
  const [kind, alpha] = name.split(":");
  const domain = [0, Number.POSITIVE_INFINITY] as const;
  if (kind === "log-quantile") return gpl({ alpha: Number(alpha), g: Math.log, derivative: (x) => 1 / x, domain });
  if (kind !== "cubic") return parseScore(name);
  return bregman({ phi: (x) => x ** 3, derivatives: [(x) => 3 * x * x, (x) => 6 * x, () => 6], domain });
}

/** A line for each expected value that the result misses. The result may have further fields, but no further items. */
export function mismatches(actual: unknown, expected: Json, path = "result"): string[] {
  const miss = (wanted: unknown): string[] => [`${path} is ${actual}, and R has ${wanted}`];
  if (typeof expected === "number") return isClose(actual, expected, /\.pValue\w*$/.test(path)) ? [] : miss(expected);
  if (expected === null || typeof expected !== "object") return actual === expected ? [] : miss(expected);
  if ("simulated" in expected) return isLikely(actual, expected) ? [] : miss(`about ${expected.simulated}`);
  const fields = Object(actual);
  if (Array.isArray(expected) && fields.length !== expected.length) return miss(`${expected.length} items`);
  return Object.entries(expected).flatMap(([key, item]) => mismatches(fields[key], item, `${path}.${key}`));
}

function isClose(actual: unknown, expected: number, isPValue: boolean): boolean {
  if (typeof actual !== "number") return false;
  if (!isPValue) return Math.abs(actual - expected) <= TOLERANCE * Math.abs(expected) + ROUNDING;
  return actual === expected || Math.abs(Math.log(actual / expected)) <= TOLERANCE * Math.max(1, -Math.log(expected));
}

function isLikely(actual: unknown, { simulated, draws }: Fields): boolean {
  const [p, spread] = [Number(simulated), 1 / Number(draws) + 1 / OUR_DRAWS];
  // The last term is the 1 that SDI adds to a rank.
  const allowed = STANDARD_ERRORS * Math.sqrt(p * (1 - p) * spread) + 1 / OUR_DRAWS;
  return typeof actual === "number" && Math.abs(actual - p) <= allowed;
}
