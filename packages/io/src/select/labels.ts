import type { Cell, Column, Table } from "../table.js";
import { isMissing } from "../values/cell-kind.js";
import { keyNumber } from "../values/key-number.js";

/** A column of labels as small numbers: each row's position in `names`, or -1 where it is missing. */
export interface Labels {
  readonly name: string;
  readonly codes: Int32Array;
  /** In order of first appearance. */
  readonly names: readonly string[];
}

/**
 * The label that a cell stands for, and what it has in common with other ways to write it. Or none, if it is missing.
 */
type Labelling = (cell: Cell) => readonly [label: string, identity: string] | undefined;

export function readLabels(table: Table, column: Column, labelling: Labelling = asWritten): Labels {
  const [ofCell, ofIdentity] = [new Map<Cell, number>(), new Map<string, number>()];
  const names: string[] = [];
  const learn = (cell: Cell): number => {
    const [label, identity] = labelling(cell) ?? [];
    if (label !== undefined && identity !== undefined && !ofIdentity.has(identity)) {
      ofIdentity.set(identity, names.push(label) - 1);
    }
    const code = identity === undefined ? -1 : (ofIdentity.get(identity) as number);
    ofCell.set(cell, code);
    return code;
  };
  const codes = new Int32Array(table.lines.length);
  let previous: Cell | undefined;
  for (let row = 0; row < codes.length; row++) {
    const cell = column.cell(row);
    codes[row] = cell === previous ? codes[row - 1] : (ofCell.get(cell) ?? learn(cell));
    previous = cell;
  }
  return { name: column.name, codes, names };
}

/** The labels that a column has on these rows. */
export function labelsAmong(table: Table, column: Column, rows: Uint32Array): string[] {
  const { codes, names } = readLabels(table, column);
  const isPresent = new Uint8Array(names.length);
  for (const row of rows) isPresent[codes[row]] = 1;
  return names.filter((_, code) => isPresent[code]);
}

function asWritten(cell: Cell): ReturnType<Labelling> {
  return isMissing(cell) ? undefined : [String(cell), String(cell).normalize()];
}

/** As a key this is a label and no missing value, since it may stand for North America or Namibia. */
export const NA = "NA";

/**
 * Labels that tell groups or series apart. `NA` is a label, and so are 0.9 and 0.9000000000000001 together.
 * Digits with no decimal mark are taken as written, since they may be a long id or have a leading zero.
 */
export function readKeys(table: Table, column: Column): Labels {
  const comma = (table.options.decimal ?? (table.delimiter === ";" ? "comma" : "point")) === "comma";
  const decimal = comma ? /^-?(?:0\.|(?:0|[1-9]\d*)?,)\d+$/ : /^-?(?:0,|(?:0|[1-9]\d*)?\.)\d+(?:e[-+]?\d+)?$/i;
  return readLabels(table, column, (cell) => {
    const text = String(cell);
    if (text === NA) return [NA, NA];
    if (typeof cell === "number" ? Number.isNaN(cell) : !decimal.test(text)) return asWritten(cell);
    const value = Number(text.replace(",", "."));
    const rounded = Number.isInteger(value) ? value : keyNumber(value);
    return [rounded === value ? text : String(rounded), String(rounded)];
  });
}

/** Rounds away the error of arithmetic, as in 0.9000000000000001, and keeps any number that a person would type. */
export function toTwelveDigits(value: number): number {
  return Number(value.toPrecision(12));
}

/** Some rows sorted into classes, which are numbered in order of first appearance. */
export interface Classes {
  /** The class of each of the rows. */
  readonly ids: Int32Array;
  readonly size: number;
}

/** Rows are of one class if they agree in each of `keys`, which hold a number for every row of the table. */
export function classify(rows: Uint32Array, keys: readonly ArrayLike<number>[], start?: Classes): Classes {
  let classes = start ?? { ids: new Int32Array(rows.length), size: Math.min(rows.length, 1) };
  for (const key of keys) {
    const own = enumerate(rows.length, (i) => key[rows[i]]);
    const { ids, size } = classes;
    classes = size === 1 ? own : enumerate(rows.length, (i) => ids[i] * own.size + own.ids[i], size * own.size);
  }
  return classes;
}

/**
 * Numbers the distinct values. Where they are whole numbers below a small `bound`, an array replaces the slower map.
 */
function enumerate(length: number, valueAt: (i: number) => number, bound = Number.POSITIVE_INFINITY): Classes {
  const ids = new Int32Array(length);
  if (bound <= 8 * length) {
    const known = new Int32Array(bound);
    let size = 0;
    for (let i = 0; i < length; i++) {
      const value = valueAt(i);
      known[value] ||= ++size;
      ids[i] = known[value] - 1;
    }
    return { ids, size };
  }
  const known = new Map<number, number>();
  for (let i = 0, previous = Number.NaN, id = 0; i < length; i++) {
    const value = valueAt(i);
    if (value !== previous) id = known.get(value) ?? known.set(value, known.size).size - 1;
    ids[i] = id;
    previous = value;
  }
  return { ids, size: known.size };
}

/** The numbers from 0. */
export function counting(length: number): Uint32Array {
  return new Uint32Array(length).map((_, i) => i);
}

/** The rows class by class, and where each class starts among them, with the end last. A counting sort. */
export function gather(rows: Uint32Array, { ids, size }: Classes): { sorted: Uint32Array; starts: Uint32Array } {
  const starts = new Uint32Array(size + 1);
  for (let i = 0; i < ids.length; i++) starts[ids[i] + 1]++;
  for (let id = 0; id < size; id++) starts[id + 1] += starts[id];
  const [next, sorted] = [starts.slice(), new Uint32Array(rows.length)];
  for (let i = 0; i < ids.length; i++) sorted[next[ids[i]]++] = rows[i];
  return { sorted, starts };
}

/** The rows of each class. */
export function partition(rows: Uint32Array, classes: Classes): Uint32Array[] {
  const { sorted, starts } = gather(rows, classes);
  return Array.from({ length: classes.size }, (_, id) => sorted.subarray(starts[id], starts[id + 1]));
}

/** A column's values on these rows. A row past its end gives NaN. */
export function take(values: Float64Array, rows: ArrayLike<number>): Float64Array {
  const taken = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = values[rows[i]];
  return taken;
}
