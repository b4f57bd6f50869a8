import { line, type Mark, ribbon, type Span } from "../svg/marks.js";
import { colors } from "../svg/theme.js";

export interface BandPoint extends Span {
  readonly estimate: number;
}

/** A curve with the band around it. On the page's background the band looks like `colors.band`. */
export function band(points: readonly BandPoint[]): Mark[] {
  return [
    ribbon(points, { color: colors.accent, opacity: 0.25 }),
    line(
      points.map(({ x, estimate }) => [x, estimate]),
      { color: colors.accent },
    ),
  ];
}
