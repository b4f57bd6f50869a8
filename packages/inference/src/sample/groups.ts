// Rows grouped by their time, their series or their unit.
import { SdiError } from "@sdi/core";
import type { CodedKeys, Keys } from "./inputs.js";

/** Each row's group, from 0 to `count` − 1. No group is empty. */
export interface Groups {
  readonly codes: Uint32Array;
  readonly count: number;
}

export interface KeyedGroups extends Groups, Omit<CodedKeys, "codes"> {}

/** Groups the rows by their time, the earliest first. */
export function groupByTime(time: Float64Array): Groups {
  const codes = new Uint32Array(time.length);
  let row = 1;
  for (; row < time.length && time[row] >= time[row - 1]; row++) {
    codes[row] = codes[row - 1] + Number(time[row] > time[row - 1]);
  }
  if (row >= time.length) return { codes, count: time.length && codes[time.length - 1] + 1 };
  const distinct = Float64Array.from(new Set(time)).sort();
  const places = new Map(Array.from(distinct, (value, place) => [value, place]));
  return { codes: codes.map((_, i) => places.get(time[i]) ?? 0), count: distinct.length };
}

/** Whether a value has the form of keys for this many rows. */
export function areKeys(keys: Keys | undefined, length: number): keys is Keys {
  return typeof keys === "object" && keys !== null && ("codes" in keys ? keys.codes : keys)?.length === length;
}

/** Groups the rows by their keys, in the order in which those first occur. `label` names the keys in errors. */
export function groupByKey(label: string, keys: Keys | undefined, length: number): KeyedGroups {
  if (!areKeys(keys, length))
    throw new SdiError("unequal-length", `${label} must have a key for each of the ${length} rows`);
  const places = new Map<string, number>();
  const placeOf = (key: unknown, row: number): number => {
    if (typeof key !== "string" && !Number.isFinite(key)) {
      throw new SdiError("invalid-data", `${label} is ${key} in row ${row + 1}, and must be text or a number`, row);
    }
    if (!places.has(String(key))) places.set(String(key), places.size);
    return places.get(String(key)) ?? 0;
  };
  const codes = new Uint32Array(length);
  if (!("codes" in keys)) {
    for (let row = 0; row < length; row++) codes[row] = placeOf(keys[row], row);
    return { codes, count: places.size, labels: [...places.keys()] };
  }
  const known = new Int32Array(keys.labels?.length).fill(-1);
  for (let row = 0; row < length; row++) {
    const code = keys.codes[row];
    if (!(known[code] >= 0)) known[code] = placeOf(keys.labels?.[code], row);
    codes[row] = known[code];
  }
  return { codes, count: places.size, labels: [...places.keys()], columns: keys.columns };
}

/** The groups of some of the rows, in their old order, without those that are now empty. */
export function cutGroups<G extends Groups & Partial<KeyedGroups>>(groups: G, rows: Uint32Array): G {
  const [codes, isUsed] = [new Uint32Array(rows.length), new Uint8Array(groups.count)];
  for (let i = 0; i < rows.length; i++) {
    codes[i] = groups.codes[rows[i]];
    isUsed[codes[i]] = 1;
  }
  let count = 0;
  const places = Uint32Array.from(isUsed, (used) => (used ? count++ : 0));
  if (count < groups.count) for (let i = 0; i < codes.length; i++) codes[i] = places[codes[i]];
  return { ...groups, codes, count, labels: groups.labels?.filter((_, code) => isUsed[code]) };
}

/** The rows of each group, by rising time. Rows of one time keep their order. */
export function rowsOfGroups({ codes, count }: Groups, time: ArrayLike<number>): Uint32Array[] {
  const next = new Uint32Array(count + 1);
  for (let row = 0; row < codes.length; row++) next[codes[row] + 1]++;
  for (let code = 0; code < count; code++) next[code + 1] += next[code];
  const order = new Uint32Array(codes.length);
  const groups = Array.from({ length: count }, (_, code) => order.subarray(next[code], next[code + 1]));
  const [latest, isUnsorted] = [new Float64Array(count).fill(Number.NEGATIVE_INFINITY), new Uint8Array(count)];
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row];
    order[next[code]++] = row;
    if (time[row] < latest[code]) isUnsorted[code] = 1;
    latest[code] = time[row];
  }
  return groups.map((rows, code) => (isUnsorted[code] ? rows.sort((a, b) => time[a] - time[b] || a - b) : rows));
}

/** All the rows as one group. */
export function oneGroup(length: number): KeyedGroups {
  return { codes: new Uint32Array(length), count: 1, labels: [""] };
}
