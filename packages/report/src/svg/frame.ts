import { type Axis, axisTicks, scale } from "./axis.js";
import { element, rounded } from "./element.js";
import { label, widestLabel } from "./label.js";
import { type Area, horizontal, type Mark, stroke, vertical } from "./marks.js";
import { colors } from "./theme.js";

export interface FrameOptions {
  readonly width: number;
  readonly height: number;
  readonly x: Axis;
  readonly y: Axis;
  /** Which axes get tick labels. Default: both. */
  readonly labelled?: { readonly x: boolean; readonly y: boolean };
  /** Default `y`. With `x`, the other axis is taken to list things, and gets no ticks. */
  readonly grid?: "x" | "y" | "none";
}

const axisLine = { color: colors.muted, width: 1 };
const gridLine = { color: colors.grid, width: 1 };

/** The room that a vertical axis needs for its ticks and their labels. */
export function leftMargin(y: Axis, height: number): number {
  return Math.ceil(widestLabel(axisTicks(y, height, "up").labels)) + 10;
}

/** The room that a horizontal axis of this length needs below it. Dates take two lines unless they are whole years. */
export function bottomMargin(x: Axis, length: number): number {
  return axisTicks(x, length, "across").context?.some(Boolean) ? 36 : 22;
}

/** How far a tick label can reach past the end of a horizontal axis of about this length. */
export function overhang(x: Axis, length: number): number {
  const { labels, context = [] } = axisTicks(x, length, "across");
  return Math.ceil(widestLabel([...labels, ...context]) / 2) + 3;
}

/** The room between panels side by side that keeps their tick labels apart. */
export function gapBetween(x: Axis, length: number): number {
  return Math.max(20, 2 * overhang(x, length) - 2);
}

/** One pair of axes with its marks, drawn in order. The data area starts at the origin, and the ticks lie outside it. */
export function frame(marks: readonly Mark[], options: FrameOptions): string {
  const { width, height, x, y, labelled = { x: true, y: true }, grid = "y" } = options;
  const area: Area = { width, height, x: scale(x, 0, width), y: scale(y, height, 0) };
  const across = axisTicks(x, width, "across");
  const up = grid === "x" ? { values: [], labels: [] } : axisTicks(y, height, "up");
  const lines =
    grid === "x" ? across.values.map((at) => vertical(at, gridLine)) : up.values.map((at) => horizontal(at, gridLine));

  const spines = grid === "x" ? `M0 ${height}H${width}` : `M0 0V${height}H${width}`;
  const ticks = [
    ...across.values.map((at) => `M${rounded(area.x(at))} ${height}v4`),
    ...up.values.map((at) => `M0 ${rounded(area.y(at))}h-4`),
  ];
  const below = across.values.map((at, i) =>
    label(area.x(at), height + 17, [across.labels[i], across.context?.[i] ?? ""].filter(Boolean)),
  );
  const beside = up.values.map((at, i) => label(-7, area.y(at) + 4, up.labels[i]));
  const tickLabels = (texts: readonly string[], anchor: string): string =>
    element("g", { fill: colors.muted, "text-anchor": anchor }, texts.join(""));
  return [
    ...(grid === "none" ? [] : lines.map((mark) => mark(area))),
    stroke(spines + ticks.join(""), axisLine),
    labelled.x ? tickLabels(below, "middle") : "",
    labelled.y && grid !== "x" ? tickLabels(beside, "end") : "",
    ...marks.map((mark) => mark(area)),
  ].join("");
}
