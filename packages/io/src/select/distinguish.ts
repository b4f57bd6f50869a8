// When rows share a time: which columns tell them apart, and what part each of those plays.
import type { Column, Table } from "../table.js";
import { isMissing } from "../values/cell-kind.js";
import {
  isChainName,
  isDrawName,
  isKeyName,
  isModelName,
  isOriginName,
  isQuantityName,
} from "../values/column-names.js";
import { sampleCells } from "../values/sample.js";
import { kindOf } from "./column-kind.js";
import { canDeriveHorizon, HORIZON, originOf } from "./derived-keys.js";
import { type Classes, classify, readKeys } from "./labels.js";
import { type Layout, valueColumns } from "./layout.js";
import { chooseOutputType, holdsLevels, OUTPUT_ID } from "./levels.js";
import type { Change } from "./remedies.js";

/** The columns that tell rows apart, by the part that each would play. */
export interface Distinction {
  readonly columns: readonly string[];
  /** The options for the columns of models, levels or draws, and for a hub's one type of rows. */
  readonly form: Change;
  /** The columns that name series or horizons, which may be pooled. */
  readonly series: readonly string[];
  /** Those that name things which have no common verdict, such as cases and deaths, or scenarios for one outcome. */
  readonly groups: readonly string[];
  /** Whether the columns leave no two rows alike, and not by accident. */
  readonly isComplete: boolean;
}

/** Tries the unused columns, likeliest first, and keeps those that tell more of the rows apart. `level` goes first. */
export function findDistinguishingColumns(layout: Layout, all: Uint32Array, level?: Column): Distinction {
  const { table, time, model, by, pool = [], named, options } = layout;
  const { rows, type, where } = chooseOutputType(table, all, layout.draw && "sample");
  const isDraw = (column: Column): boolean =>
    !layout.draw && !options.scores && (isDrawName(column.name) || (column.name === OUTPUT_ID && type === "sample"));
  const conditions = named.dependsOn.filter((key) => typeof key === "object");
  // A horizon under an odd name has been taken for a forecast.
  const suspects = [...layout.spare, ...conditions, ...(options.forecasts || model ? [] : valueColumns(layout))]
    .map((column) => ({
      column,
      rank: column === level ? RANK.given : isDraw(column) ? RANK.draw : rankOf(table, column),
    }))
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank);
  const given = [model, layout.level, layout.draw, ...by, ...pool].flatMap((labels) => (labels ? [labels.codes] : []));
  const known = classify(rows, [...(time ? [time.values] : []), ...given]);
  const found = new Map<Column, Int32Array>();
  let classes = known;
  for (const { column } of suspects) {
    if (classes.size === rows.length && column !== level) break;
    const { codes } = readKeys(table, column);
    const finer = classify(rows, [codes], classes);
    if (finer.size > classes.size || column === level) found.set(column, codes);
    classes = finer;
  }
  if (level && !found.has(level)) found.set(level, readKeys(table, level).codes);

  /** Rows that differ in this column alone forecast one outcome, so it names no series. */
  const sharesOutcome = (column: Column): boolean => {
    const others = [...found].flatMap(([other, codes]) => (other === column ? [] : [codes]));
    return !named.outcome || isConstantWithin(named.outcome, rows, classify(rows, others, known));
  };
  const columns = [...found.keys()];
  const levels =
    layout.level || options.scores ? undefined : columns.find((one) => !isDraw(one) && holdsLevels(table, one));
  const draws = columns.find((column) => isDraw(column) && sharesOutcome(column));
  const variants = columns.filter(
    (one) =>
      one !== levels && one !== draws && kindOf(table, one) === "text" && !isKeyName(one.name) && sharesOutcome(one),
  );
  const unnamed = valueColumns(layout).length === 1 ? variants[0] : undefined;
  const models = model ? undefined : (columns.find(({ name }) => isModelName(name)) ?? unnamed);
  const keys = columns.filter((column) => ![levels, draws, models].includes(column));
  const isGroup = (column: Column): boolean =>
    isQuantityName(column.name) || (named.outcome !== undefined && variants.includes(column));
  // Any column may happen to differ between a few rows that were entered twice.
  const isSystematic = known.size <= MOSTLY_DISTINCT * rows.length;
  return {
    columns: [...(where ? ["output_type"] : []), ...columns.map(({ name }) => name)],
    form: {
      ...(models && { model: models.name }),
      ...(levels && { quantile: levels.name }),
      ...(draws && { sample: draws.name }),
      ...(where && { where }),
    },
    series: keys.filter((column) => !isGroup(column)).map((column) => keyName(layout, column)),
    groups: keys.filter(isGroup).map(({ name }) => name),
    isComplete:
      classes.size === rows.length && (isSystematic || columns.every((one) => rankOf(table, one) >= RANK.key)),
  };
}

/** Where more than this share of the rows have a time of their own, the repeats may be a mistake in the file. */
const MOSTLY_DISTINCT = 0.9;

/** The order in which columns are tried. Draws come last, since their ids may also differ from series to series. */
const RANK = { given: 7, level: 6, key: 5, text: 4, origin: 3, repeated: 2, draw: 1, none: 0 };

function rankOf(table: Table, column: Column): number {
  const kind = kindOf(table, column);
  if (isChainName(column.name)) return RANK.none;
  if (holdsLevels(table, column)) return RANK.level;
  if (namesSeries(table, column)) return RANK.key;
  if (isOriginName(column.name) && kind !== "text") return RANK.origin;
  const cells = sampleCells(table, column);
  const isLabel = kind === "text" || (kind === "number" && cells.every((cell) => /^\d+$/.test(String(cell))));
  if (!(isLabel || kind === "date" || kind === "key") || 2 * new Set(cells).size > cells.length) return RANK.none;
  return kind === "text" ? RANK.text : RANK.repeated;
}

export function namesSeries(table: Table, column: Column): boolean {
  return isKeyName(column.name) || (isModelName(column.name) && kindOf(table, column) === "text");
}

/** A column's name as a key. Cutoffs go by the horizon that they give, unless that is a key already. */
export function keyName({ table, by, pool = [] }: Layout, column: Column): string {
  const isNew = canDeriveHorizon(table) && ![...by, ...pool].some(({ name }) => name === HORIZON);
  return isNew && column === originOf(table) ? HORIZON : column.name;
}

function isConstantWithin(column: Column, rows: Uint32Array, { ids, size }: Classes): boolean {
  const firsts = new Int32Array(size).fill(-1);
  return rows.every((row, i) => {
    const cell = column.cell(row);
    if (isMissing(cell)) return true;
    if (firsts[ids[i]] < 0) firsts[ids[i]] = row;
    return column.cell(firsts[ids[i]]) === cell;
  });
}
