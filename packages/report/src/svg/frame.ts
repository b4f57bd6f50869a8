import * as Plot from "@observablehq/plot";
import { type Axis, axisTicks } from "./axis.js";
import { serialize } from "./element.js";
import { widestLabel } from "./label.js";
import { colors } from "./theme.js";

/** The data area of a panel, in pixels from its top left corner. */
export interface Area {
  readonly width: number;
  readonly height: number;
  x(value: number): number;
  y(value: number): number;
}

/** What is drawn in one pair of axes. */
export interface Layers {
  /** Markup in pixels, for what lies under the marks. */
  readonly under?: (area: Area) => string;
  readonly marks?: readonly Plot.Markish[];
  readonly over?: (area: Area) => string;
}

export interface FrameOptions {
  readonly document: Document;
  readonly width: number;
  readonly height: number;
  readonly x: Axis;
  readonly y: Axis;
  /** Which axes get tick labels. Default: both. */
  readonly labelled?: { readonly x: boolean; readonly y: boolean };
  /** Default `y`. With `x`, the other axis is taken to list things, and gets no ticks. */
  readonly grid?: "x" | "y" | "none";
}

/** The room that a vertical axis needs for its ticks and their labels. */
export function leftMargin(y: Axis, height: number): number {
  return Math.ceil(widestLabel(axisTicks(y, height, "up").labels)) + 10;
}

/** The room that a horizontal axis needs below it. Dates take two lines unless they are whole years. */
export function bottomMargin({ type, domain }: Axis): number {
  return type === "utc" && domain[1] - domain[0] < 8 * 365 * 864e5 ? 35 : 22;
}

/** How far a tick label can reach past the end of a horizontal axis of about this length. */
export function overhang(x: Axis, length: number): number {
  return x.type === "utc" ? 18 : Math.ceil(widestLabel(axisTicks(x, length, "across").labels) / 2) + 3;
}

/** The room between panels side by side that keeps their tick labels apart. */
export function gapBetween(x: Axis, length: number): number {
  return Math.max(20, 2 * overhang(x, length) - 2);
}

/** One pair of axes, drawn by Plot. The data area starts at the origin, and the tick labels lie outside it. */
export function frame(layers: Layers, options: FrameOptions): string {
  const { document, width, height, x, y } = options;
  const plot = Plot.plot({
    document,
    width,
    height,
    margin: 0,
    x: { type: x.type, domain: x.domain, axis: null },
    y: { type: y.type, domain: y.domain, axis: null },
    marks: [...guides(options), ...(layers.marks ?? [])],
  });
  const scale = (name: "x" | "y"): ((value: number) => number) => (plot.scale(name) as Plot.Scale).apply;
  const area = { width, height, x: scale("x"), y: scale("y") };
  const [grid, ...marks] = [...plot.children]
    .filter(({ localName }) => localName !== "style")
    .map((child) => serialize(child, colors.ink));
  const drawn = `<g text-anchor="middle">${marks.join("")}</g>`;
  return grid + (layers.under?.(area) ?? "") + drawn + (layers.over?.(area) ?? "");
}

/** The grid comes first, as exactly one mark. */
function guides({ width, height, x, y, labelled = { x: true, y: true }, grid = "y" }: FrameOptions): Plot.Markish[] {
  const style = { label: null, tickSize: 4, stroke: colors.muted, fill: colors.muted };
  const up = axisTicks(y, height, "up");
  const across = x.type === "utc" ? undefined : axisTicks(x, width, "across");
  const dates = { ticks: Math.max(2, Math.floor(width / 90)), ...(labelled.x ? {} : { text: null }) };
  const xTicks = across ? { ticks: across.values, text: labelled.x ? across.labels : null } : dates;
  const yTicks = { ticks: up.values, text: labelled.y ? up.labels : null };
  const lines = { stroke: colors.grid, strokeOpacity: 1 };
  return [
    grid === "x" && across?.values.length
      ? Plot.ruleX(across.values, lines)
      : Plot.ruleY(grid === "y" && up.values.length > 0 ? up.values : [y.domain[0]], lines),
    Plot.frame({ anchor: "bottom", stroke: colors.muted }),
    Plot.axisX({ ...style, ...xTicks }),
    grid === "x" ? null : [Plot.frame({ anchor: "left", stroke: colors.muted }), Plot.axisY({ ...style, ...yTicks })],
  ];
}
