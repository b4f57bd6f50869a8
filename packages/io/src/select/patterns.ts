// How a column's numbers run: the evidence that they count time or rows, and the evidence that they are forecasts.
import { mean, standardDeviation } from "@sdi/linalg";
import { oncePerColumn } from "../per-column.js";
import type { Column, Table } from "../table.js";
import { isMissing } from "../values/cell-kind.js";
import { isUsualCode } from "../values/missing-codes.js";
import { roughly } from "../values/parse-number.js";

/** Patterns are looked for in this many rows, which is enough to show them and keeps long tables fast. */
const ENOUGH_ROWS = 2000;

export interface Steps {
  readonly least: number;
  readonly most: number;
}

/** The least and the greatest step of a column that only rises, or only falls, over at least three rows. */
export const stepsOf = oncePerColumn((table, column): Steps | undefined => {
  let [least, most, previous, steps] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, Number.NaN, -1];
  for (let row = 0; row < table.lines.length; row++) {
    const cell = column.cell(row);
    if (isMissing(cell)) continue;
    const value = roughly(cell);
    if (steps++ >= 0) [least, most] = [Math.min(least, value - previous), Math.max(most, value - previous)];
    if (!(least > 0 || most < 0)) return undefined;
    previous = value;
  }
  if (steps < 2) return undefined;
  return least > 0 ? { least, most } : { least: -most, most: -least };
});

/**
 * The step of a column that runs like a calendar, else `undefined`: three in four of its moves are that one step, or a
 * leap back over most of its range to start again. It may stand still between moves, and its step is 0 if it never
 * moves.
 */
export const calendarStepOf = oncePerColumn((table, column): number | undefined => {
  const values = Array.from(table.lines.subarray(0, ENOUGH_ROWS), (_, row) => roughly(column.cell(row)));
  const known = values.filter((value) => !Number.isNaN(value));
  const moves = known.map((value, i) => value - known[i - 1]).filter(Boolean);
  if (moves.length === 0) return 0;
  const step = moves.toSorted((a, b) => a - b)[moves.length >> 1];
  const span = Math.max(...known) - Math.min(...known);
  const fitting = moves.filter(
    (move) => move === step || -Math.sign(step) * move > Math.max(0.75 * span, Math.abs(step)),
  );
  return fitting.length >= 0.75 * moves.length ? Math.abs(step) : undefined;
});

/**
 * How the values lie when their order is ignored. They are `exact` if evenly spaced and equally frequent, as a shuffled
 * count is; `even` if that holds for most of them; `spaced` if only the spacing does; and else `scattered`.
 */
export const evennessOf = oncePerColumn((table, column): "exact" | "even" | "spaced" | "scattered" => {
  const values = Float64Array.from(table.lines, (_, row) => roughly(column.cell(row))).sort();
  const [gaps, counts]: number[][] = [[], []];
  for (let start = 0, end = 0; start < values.length && !Number.isNaN(values[start]); start = end) {
    while (values[end] === values[start]) end++;
    counts.push(end - start);
    if (start > 0) gaps.push(values[start] - values[start - 1]);
  }
  const shareNearMedian = (list: number[], slack: (median: number) => number): number => {
    const median = Float64Array.from(list).sort()[list.length >> 1];
    return list.filter((item) => Math.abs(item - median) <= slack(median)).length / list.length;
  };
  const spaced = gaps.length === 0 ? 1 : shareNearMedian(gaps, () => 0);
  if (spaced < 0.75) return "scattered";
  if (spaced === 1 && shareNearMedian(counts, (median) => Number(median > 3)) === 1) return "exact";
  return shareNearMedian(counts, (median) => Math.floor(median / 4)) >= 0.75 ? "even" : "spaced";
});

/** Whether the values could be a count of time, either as the file orders them or once sorted. */
export function isOrderly(table: Table, column: Column): boolean {
  if (calendarStepOf(table, column) !== undefined || stepsOf(table, column)) return true;
  return ["exact", "even"].includes(evennessOf(table, column));
}

/** Whether each value is written in the date beside it, as a column of months or of days is. */
export function repeatsDates(table: Table, column: Column, dates: Column): boolean {
  return table.lines.subarray(0, ENOUGH_ROWS).every((_, row) => {
    const numbers = String(dates.cell(row)).match(/\d+/g) ?? [];
    return isMissing(column.cell(row)) || numbers.map(Number).includes(roughly(column.cell(row)));
  });
}

/** Even a forecast with no skill misses by only √2 standard deviations of the outcome. */
const WORST_MISS = 2;
/**
 * A column with less than this share of the outcome's spread is near it by accident, as years may be to a stock index.
 */
const LEAST_SPREAD = 0.25;
/** A correlation must be this large, and this many standard errors above 0, to be more than chance. */
const [LEAST_CORRELATION, LEAST_ERRORS] = [0.3, 3];
const FEWEST_PAIRS = 5;

/** Whether a column has the outcome's size (`near`), and moves with it too (`tracks`). */
export function likenessTo(table: Table, outcome: Column, column: Column): "tracks" | "near" | "far" {
  const rows = table.lines.length;
  const size = Math.min(rows, ENOUGH_ROWS);
  const pairs = Array.from({ length: size }, (_, i) => Math.floor((i * rows) / size))
    .map((row) => [roughly(outcome.cell(row)), roughly(column.cell(row))])
    .filter((pair) => pair.every((value) => Number.isFinite(value) && !isUsualCode(value)));
  if (pairs.length < FEWEST_PAIRS) return "far";
  const [y, x] = [0, 1].map((side) => Float64Array.from(pairs, (pair) => pair[side]));
  const miss = Math.sqrt(mean(x.map((value, i) => (value - y[i]) ** 2)));
  if (!(miss <= WORST_MISS * standardDeviation(y))) return "far";
  if (standardDeviation(x) < LEAST_SPREAD * standardDeviation(y)) return "far";
  const [meanX, meanY] = [mean(x), mean(y)];
  const covariance = mean(x.map((value, i) => (value - meanX) * (y[i] - meanY)));
  const correlation = covariance / (standardDeviation(x) * standardDeviation(y));
  const errors = correlation * Math.sqrt((pairs.length - 2) / Math.max(1 - correlation ** 2, Number.EPSILON));
  return correlation > LEAST_CORRELATION && errors > LEAST_ERRORS ? "tracks" : "near";
}
