import * as Plot from "@observablehq/plot";
import { colors } from "../svg/theme.js";

export interface BandPoint {
  readonly x: number;
  readonly estimate: number;
  readonly lower: number;
  readonly upper: number;
}

/** How the band looks on white, for a legend. */
export const bandColor = "#bfdcec";

/** A curve with the band around it. */
export function band(points: readonly BandPoint[]): Plot.Markish {
  return [
    Plot.areaY(points, { x: "x", y1: "lower", y2: "upper", fill: colors.accent, fillOpacity: 0.25 }),
    Plot.line(points, { x: "x", y: "estimate", stroke: colors.accent, strokeWidth: 1.6 }),
  ];
}
