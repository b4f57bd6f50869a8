import { type Attributes, element, rounded } from "./element.js";
import { colors, type SymbolName } from "./theme.js";
import type { Point } from "./thin-line.js";

/** The data area of a panel, in pixels from its top left corner. */
export interface Area {
  readonly width: number;
  readonly height: number;
  x(value: number): number;
  y(value: number): number;
}

/** Something drawn in a panel: given the panel's scales, it returns markup. Its arguments are in the data's units. */
export type Mark = (area: Area) => string;

export interface LineStyle {
  readonly color: string;
  /** In pixels. Default 1.6. */
  readonly width?: number;
  readonly dash?: string | undefined;
  /** Whether each value holds until the next point. */
  readonly step?: boolean;
}

export interface FillStyle {
  readonly color: string;
  /** Default 1. */
  readonly opacity?: number;
}

export interface DotStyle {
  readonly color: string;
  /** Default: `color`. */
  readonly fill?: string;
  /** In pixels. Default 3.5. */
  readonly radius?: number;
  readonly symbol?: SymbolName | undefined;
}

export interface Span {
  readonly x: number;
  readonly lower: number;
  readonly upper: number;
}

/** The corners of each symbol but the circle, with about the area of a circle of radius 1. */
const corners: Readonly<Record<Exclude<SymbolName, "circle">, readonly Point[]>> = {
  square: regular(4, 1.22, 0.5),
  triangle: regular(3, 1.45, 0),
  diamond: regular(4, 1.28, 0),
};

const axisLine: LineStyle = { color: colors.ink, width: 0.8 };

export function line(points: readonly Point[], style: LineStyle): Mark {
  return (area) => stroke(pathThrough(pixels(points, area), style.step), style);
}

/** A line across the whole panel. */
export function horizontal(y: number, style = axisLine): Mark {
  return (area) => stroke(`M0 ${rounded(area.y(y))}h${area.width}`, style);
}

/** A line down the whole panel. */
export function vertical(x: number, style = axisLine): Mark {
  return (area) => stroke(`M${rounded(area.x(x))} 0v${area.height}`, style);
}

/** The region between a lower and an upper curve. */
export function ribbon(spans: readonly Span[], style: FillStyle): Mark {
  const outline = [
    ...spans.map(({ x, upper }): Point => [x, upper]),
    ...spans.toReversed().map(({ x, lower }): Point => [x, lower]),
  ];
  return (area) =>
    spans.length > 0 ? element("path", { d: `${pathThrough(pixels(outline, area))}Z`, ...filled(style) }) : "";
}

/** A rectangle, cut to the panel. It spans the whole of an axis for which it has no range. */
export function box({ x, y }: Partial<Record<"x" | "y", readonly [number, number]>>, style: FillStyle): Mark {
  const within = (ends: readonly number[], length: number): number[] =>
    ends.map((end) => Math.min(length, Math.max(0, end))).sort((a, b) => a - b);
  return (area) => {
    const [left, right] = within(x?.map(area.x) ?? [0, area.width], area.width);
    const [top, bottom] = within(y?.map(area.y) ?? [0, area.height], area.height);
    return element("rect", { x: left, y: top, width: right - left, height: bottom - top, ...filled(style) });
  };
}

/** A symbol at each point. For thousands of points, see `scatter`. */
export function dots(points: readonly Point[], style: DotStyle): Mark {
  return (area) =>
    pixels(points, area)
      .map((point) => symbolAt(point, style))
      .join("");
}

/** One symbol, at a place in pixels. */
export function symbolAt([x, y]: Point, { color, fill = color, radius = 3.5, symbol = "circle" }: DotStyle): string {
  const paint = { fill, stroke: color, "stroke-width": radius < 3 ? 1 : 1.4 };
  if (symbol === "circle") return element("circle", { cx: x, cy: y, r: radius, ...paint });
  const outline = corners[symbol].map(([across, down]): Point => [x + radius * across, y + radius * down]);
  return element("path", { d: `${pathThrough(outline)}Z`, ...paint });
}

/** A line along a path in pixels. */
export function stroke(d: string, { color, width = 1.6, dash }: LineStyle): string {
  if (d === "") return "";
  const paint = { stroke: color, "stroke-width": width, "stroke-dasharray": dash, "stroke-linejoin": "round" };
  return element("path", { d, fill: "none", ...paint });
}

function filled({ color, opacity }: FillStyle): Attributes {
  return { fill: color, "fill-opacity": opacity?.toFixed(2) };
}

function pixels(points: readonly Point[], area: Area): Point[] {
  return points.map(([x, y]) => [area.x(x), area.y(y)]);
}

function pathThrough(points: readonly Point[], step = false): string {
  const [toNext, between] = step ? ["H", "V"] : ["L", " "];
  return points
    .map(([x, y], i) => (i === 0 ? `M${rounded(x)} ${rounded(y)}` : `${toNext}${rounded(x)}${between}${rounded(y)}`))
    .join("");
}

/** A regular polygon whose first corner is `turn` sides clockwise from the top. */
function regular(sides: number, radius: number, turn: number): Point[] {
  return Array.from({ length: sides }, (_, i) => {
    const angle = (2 * Math.PI * (i + turn)) / sides;
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
}
