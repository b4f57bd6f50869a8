import { formatCount } from "../text/numbers.js";
import { dateTicks } from "./date-ticks.js";
import { typeset, widestLabel } from "./label.js";

export type Extent = readonly [lower: number, upper: number];

/** What an axis shows. Its ticks are chosen later, once its length is known. */
export interface Axis {
  readonly type: "linear" | "log" | "utc";
  readonly domain: Extent;
  /** Whether it counts things, so that its ticks are whole numbers. */
  readonly whole?: boolean;
  /** The power of ten to take out of its ticks if that leaves them readable, so that related axes share a unit. */
  readonly exponent?: number;
  /** Whether that power is taken out whatever the ticks then look like, because one title speaks for several axes. */
  readonly fixed?: boolean;
}

export interface Ticks {
  readonly values: number[];
  readonly labels: string[];
  /** For dates, a second line under some of the labels. */
  readonly context?: string[];
}

/** The least and greatest of all the values. */
export function extent(...series: readonly ArrayLike<number>[]): Extent {
  let lower = Number.POSITIVE_INFINITY;
  let upper = Number.NEGATIVE_INFINITY;
  for (const values of series) {
    for (let t = 0; t < values.length; t++) {
      if (values[t] < lower) lower = values[t];
      if (values[t] > upper) upper = values[t];
    }
  }
  return lower <= upper ? [lower, upper] : [0, 0];
}

/** A linear axis with a `padding` share of room at each end. A single value gets room in proportion to its size. */
export function linearAxis([lower, upper]: Extent, padding = 0.04): Axis {
  const size = Math.max(Math.abs(lower), Math.abs(upper));
  const room = upper - lower > 1e-13 * size ? padding * (upper - lower) : 0.1 * size || 1;
  return { type: "linear", domain: [lower - room, upper + room] };
}

/** A logarithmic axis, unless the values span too little for it to differ from a linear one. */
export function logAxis([lower, upper]: Extent): Axis {
  if (!(lower > 0 && upper > 5 * lower)) return linearAxis([lower, upper]);
  const room = (upper / lower) ** 0.04;
  return { type: "log", domain: [lower / room, upper * room] };
}

/** Takes a value on the axis to a pixel between those of the axis's two ends. */
export function scale({ type, domain }: Axis, from: number, to: number): (value: number) => number {
  const start = type === "log" ? Math.log(domain[0]) : domain[0];
  const slope = (to - from) / ((type === "log" ? Math.log(domain[1]) : domain[1]) - start);
  return type === "log"
    ? (value) => from + slope * (Math.log(value) - start)
    : (value) => from + slope * (value - start);
}

/** The power of ten, a multiple of three, that is taken out of numbers this large or small; else 0. */
export function unitExponent(size: number): number {
  return size === 0 || (size >= 2e-3 && size < 1e6) ? 0 : 3 * Math.floor(Math.log10(size) / 3);
}

/** "10⁻⁹". */
export function powerOfTen(exponent: number): string {
  return `10${[...String(exponent)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻").join("")}`;
}

function exponentOf({ type, domain, exponent, fixed }: Axis): number {
  if (type !== "linear") return 0;
  if (fixed) return exponent ?? 0;
  const size = Math.max(Math.abs(domain[0]), Math.abs(domain[1]));
  if (exponent !== undefined && unitExponent(size / 10 ** exponent) === 0) return exponent;
  // A narrow range far from zero needs all its digits either way.
  return size >= 1 && size < 1e15 && domain[1] - domain[0] < 1e-3 * size ? 0 : unitExponent(size);
}

/** The axis with the power of ten of another, whose title it shares. */
export function inUnitOf(axis: Axis, titled: Axis): Axis {
  return { ...axis, exponent: exponentOf(titled), fixed: true };
}

/** An axis title, with the power of ten that its ticks leave out. */
export function axisTitle(title: string, axis: Axis): string {
  const exponent = exponentOf(axis);
  if (axis.type === "log") return `${title} (log scale)`;
  return exponent === 0 ? title : `${title} (×${powerOfTen(exponent)})`;
}

/** Round values along an axis of `length` pixels, few enough that their labels stay apart. */
export function axisTicks(axis: Axis, length: number, direction: "across" | "up"): Ticks {
  for (let count = Math.min(7, Math.max(4, Math.round(length / (direction === "up" ? 50 : 80)))); ; count--) {
    const ticks = ticksOf(axis, count);
    const each = direction === "up" ? 18 : widestLabel([...ticks.labels, ...(ticks.context ?? [])]) + 6;
    const pixels = ticks.values.map(scale(axis, 0, length));
    if (count > 1 && pixels.some((pixel, i) => i > 0 && pixel - pixels[i - 1] < each)) continue;
    return ticks.values.length < 2 && axis.type === "linear" ? twoTicks(axis, length, direction) : ticks;
  }
}

/** One tick gives no scale. So a short axis gets 0 and the round value furthest from it, or else the outermost two. */
function twoTicks(axis: Axis, length: number, direction: "across" | "up"): Ticks {
  const { values, labels } = linearTicks(axis, 4);
  const [zero, last] = [Math.max(0, values.indexOf(0)), values.length - 1];
  const pixel = scale(axis, 0, length);
  const areApart = ([i, j]: number[]): boolean =>
    pixel(values[j]) - pixel(values[i]) >= (direction === "up" ? 18 : widestLabel([labels[i], labels[j]]));
  if (values.length === 0) return { values, labels };
  const kept = [2 * zero > last ? [0, zero] : [zero, last], [0, last]].find(areApart) ?? [zero];
  return { values: kept.map((i) => values[i]), labels: kept.map((i) => labels[i]) };
}

function ticksOf(axis: Axis, count: number): Ticks {
  if (axis.type === "utc") return dateTicks(axis.domain, count);
  return axis.type === "log" ? logTicks(axis, count) : linearTicks(axis, count);
}

function linearTicks(axis: Axis, count: number): Ticks {
  const [lower, upper] = axis.domain;
  const rough = Math.max((upper - lower) / count, axis.whole ? 1 : 0);
  const power = Math.floor(Math.log10(rough));
  const leading = rough / 10 ** power;
  const multiple = [1, 2, 5].find((_, i) => leading < [1.5, 3.2, 7.1][i]) ?? 10;
  const step = multiple * 10 ** power;
  const first = Math.ceil(lower / step - 1e-9);
  const values = Array.from({ length: Math.floor(upper / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
  const exponent = exponentOf(axis);
  const decimals = Math.max(0, exponent - power - (multiple === 10 ? 1 : 0));
  const write = (value: number): string => {
    const scaled = value / 10 ** exponent;
    // Four digits may be a year, which takes no comma.
    const grouped = decimals === 0 && Math.max(-lower, upper) / 10 ** exponent >= 1e4;
    return typeset(grouped ? formatCount(Math.round(scaled)) : scaled.toFixed(Math.min(decimals, 100)));
  };
  return { values, labels: values.map(write) };
}

function logTicks({ domain: [lower, upper] }: Axis, count: number): Ticks {
  const decades = Math.log10(upper / lower);
  const multiples = 3 * decades <= count + 2 ? [1, 2, 5] : 2 * decades <= count + 2 ? [1, 3] : [1];
  const stride = Math.ceil(decades / (count + 1));
  const ticks: Ticks = { values: [], labels: [] };
  for (let power = Math.floor(Math.log10(lower)); power <= Math.log10(upper); power++) {
    for (const multiple of power % stride === 0 ? multiples : []) {
      const value = Number(`${multiple}e${power}`);
      if (value < lower || value > upper) continue;
      ticks.values.push(value);
      const plain = lower >= 1e-4 && upper < 1e5;
      ticks.labels.push(plain ? String(value) : `${multiple > 1 ? `${multiple}×` : ""}${powerOfTen(power)}`);
    }
  }
  return ticks;
}
