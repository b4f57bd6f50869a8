import type { QuantileComparison, QuantileLevel } from "@sdi/inference";
import { type Axis, extent, linearAxis } from "../svg/axis.js";
import { type Canvas, type Figure, figure } from "../svg/figure.js";
import { type LegendEntry, legend } from "../svg/legend.js";
import { dots, line, type Mark } from "../svg/marks.js";
import { panels } from "../svg/panels.js";
import { colors, type SeriesStyle } from "../svg/theme.js";
import type { Point } from "../svg/thin-line.js";
import { formatNumber } from "../text/numbers.js";
import { omissionNote, shownForecasts } from "./shown-forecasts.js";

interface Curve extends SeriesStyle {
  readonly name: string;
  readonly points: readonly Point[];
}

const mostCurves = 10;
/** Past this many points in a panel, symbols would hide the lines. */
const mostSymbols = 120;
const levelAxis: Axis = linearAxis([0, 1], 0.02);
const xTitle = "Level of the quantile";

/** Each model's MCB and DSC at each level of its quantiles. */
export function byLevelFigure(result: QuantileComparison, canvas: Canvas): Figure {
  const parts = [
    { title: "MCB (lower is better)", curves: curvesOf(result, ({ mcb }) => mcb.estimate) },
    { title: "DSC (higher is better)", curves: curvesOf(result, ({ dsc }) => dsc.estimate) },
  ];
  const heights = parts.map(({ curves }) => extent([0], ...curves.map(({ points }) => points.map(([, y]) => y))));
  const list = parts.map(({ title, curves }, i) => ({ title, marks: marksOf(curves), y: linearAxis(heights[i]) }));
  const y = linearAxis(extent(...heights));
  return figure(
    {
      name: "by-level",
      title: "Miscalibration and discrimination by level",
      description:
        "MCB and DSC of each quantile under its own check loss, each on its own scale. They show in which part of " +
        `the distribution a model gains or loses. Twice a curve's average is the model's MCB or DSC.${note(result)}`,
    },
    canvas.width,
    [
      legend(keyOf(parts[0].curves), canvas.width),
      panels(list, canvas, { x: levelAxis, y, xTitle, yTitle: "Check loss", height: () => 220 }),
    ],
  );
}

/** The share of outcomes at or below each quantile, against its level. */
export function coverageFigure(result: QuantileComparison, canvas: Canvas): Figure {
  const curves = curvesOf(result, ({ coverage }) => coverage);
  const diagonal = line(
    [0, 1].map((end) => [end, end]),
    { color: colors.guide, width: 2.5 },
  );
  const values = curves.map(
    ({ name, points }) =>
      `${name}: ${points.map(([alpha, share]) => `${formatNumber(share, 2)} at ${alpha}`).join(", ")}.`,
  );
  return figure(
    {
      name: "coverage",
      title: "Coverage by level",
      description:
        "The share of outcomes at or below each quantile. A calibrated model follows the diagonal. A curve above it " +
        `means forecasts that are too high, and one that is flatter means intervals that are too narrow.${note(result)}`,
      values: values.join(" "),
    },
    canvas.width,
    [
      legend([...keyOf(curves), { text: "Nominal", color: colors.guide }], canvas.width),
      panels([{ marks: [diagonal, ...marksOf(curves)] }], canvas, {
        x: levelAxis,
        y: levelAxis,
        xTitle,
        yTitle: "Share of outcomes at or below",
        height: (width) => Math.min(width, 340),
      }),
    ],
  );
}

function curvesOf(result: QuantileComparison, value: (at: QuantileLevel["forecasts"][number]) => number): Curve[] {
  return shownForecasts(result, mostCurves).map(({ name, color, dash, symbol }) => {
    const points = result.quantiles.flatMap(({ alpha, forecasts }) =>
      forecasts.filter((at) => at.name === name).map((at): Point => [alpha, value(at)]),
    );
    return { name, color, dash, symbol, points };
  });
}

function hasSymbols(curves: readonly Curve[]): boolean {
  return curves.length * curves[0].points.length <= mostSymbols;
}

function marksOf(curves: readonly Curve[]): Mark[] {
  return curves
    .toReversed()
    .flatMap(({ points, ...style }) => [
      line(points, style),
      dots(hasSymbols(curves) ? points : [], { ...style, radius: 2 }),
    ]);
}

function keyOf(curves: readonly Curve[]): LegendEntry[] {
  return curves.map(({ name, color, dash, symbol }) => ({
    text: name,
    color,
    dash,
    symbol: hasSymbols(curves) ? symbol : undefined,
  }));
}

function note({ forecasts }: QuantileComparison): string {
  return omissionNote(mostCurves, forecasts.length);
}
