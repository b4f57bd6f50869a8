import { columnNamed } from "../find-name.js";
import type { Column, Table } from "../table.js";
import {
  isForecastName,
  isKeyName,
  isMeasureName,
  isOutcomeName,
  isProfitName,
  isScoreName,
  isTargetName,
  mentionsOutcome,
} from "../values/column-names.js";
import { roughly } from "../values/parse-number.js";
import { sampleCells } from "../values/sample.js";
import { boundsAmong } from "./bounds.js";
import { kindOf } from "./column-kind.js";
import { likenessTo } from "./patterns.js";

/** The columns of amounts that are not `taken`, other than quantiles and the bounds of intervals. */
export function outcomeCandidates(table: Table, taken: readonly unknown[]): Column[] {
  const numbers = table.columns.filter(
    (column) => !taken.includes(column.name) && kindOf(table, column) === "number" && !isKeyName(column.name),
  );
  const bounds = boundsAmong(numbers);
  return numbers.filter((column) => !bounds.has(column));
}

/** So many columns are enough to see which of two others they follow. */
const COMPARED = 20;

/**
 * The column of what happened, where there are good grounds for it. That other columns track it is not enough, since
 * forecasts track each other, and so do their errors.
 */
export function guessOutcome(
  table: Table,
  candidates: readonly Column[],
): { column: Column; reason: string } | undefined {
  const free = candidates.filter(
    (one) => isOutcomeName(one.name) || (!isForecastName(one.name) && new Set(sampleCells(table, one)).size > 1),
  );
  const where = (test: (column: Column) => unknown): Column[] => free.filter(test);
  const only = (columns: Column[]): Column[] => (columns.length === 1 ? columns : []);
  const holdsOnly = (column: Column, test: (value: number) => boolean): boolean =>
    sampleCells(table, column).map(roughly).every(test);
  /** Two points for each column that tracks it, and one for each that only has its size. */
  const support = (column: Column): number =>
    table.columns
      .filter((other) => other !== column && kindOf(table, other) === "number")
      .slice(0, COMPARED)
      .reduce((sum, other) => sum + ["far", "near", "tracks"].indexOf(likenessTo(table, column, other)), 0);
  const isJoined = ({ name }: Column): unknown => table.context?.joins.some((join) => columnNamed(join.table, name));
  const named = "its name says that it is what happened";
  // From the surest sign to the weakest.
  const signs: [reason: string, find: () => Column[]][] = [
    [named, () => where(({ name }) => isOutcomeName(name))],
    ["it is the one column of numbers in the joined file", () => only(candidates.filter(isJoined))],
    [named, () => where(({ name }) => isTargetName(name) || isProfitName(name))],
    [named, () => where(({ name }) => mentionsOutcome(name))],
    [
      "it holds only 0 and 1, beside probabilities",
      () =>
        only(where((one) => holdsOnly(one, (y) => y === 0 || y === 1))).filter(() =>
          candidates.some((one) => holdsOnly(one, (x) => x >= 0 && x <= 1) && !holdsOnly(one, Number.isInteger)),
        ),
    ],
    ["it is the one column of numbers that is not named as a forecast", () => only(free).filter(support)],
    [
      "it is named as a quantity, and other columns are like it",
      () => where((one) => isMeasureName(one.name) && support(one)).sort((a, b) => support(b) - support(a)),
    ],
  ];
  for (const [reason, find] of signs) {
    const [column] = find();
    if (column) return { column, reason };
  }
  return undefined;
}

/**
 * Why these columns are scores and no forecasts, if they are. Errors with a sign are no scores: -9 is not better than
 * 1.
 */
export function whyScores(table: Table, candidates: readonly Column[], fileName: string): string | undefined {
  const isSigned = candidates.some((column) => sampleCells(table, column).some((cell) => roughly(cell) < 0));
  const saysScore = (name: string): boolean => isScoreName(name) && !(isSigned && !/score|log|nll/i.test(name));
  if (candidates.length === 0 || candidates.some(({ name }) => isOutcomeName(name))) return undefined;
  if (2 * candidates.filter(({ name }) => saysScore(name)).length > candidates.length)
    return "the columns are named as errors or scores";
  return saysScore(fileName) && !guessOutcome(table, candidates) ? "the file is named as errors or scores" : undefined;
}
