import { hasGaps } from "../content/verdicts.js";
import { type Axis, type Extent, extent, unitExponent } from "../svg/axis.js";
import { element, rounded } from "../svg/element.js";
import type { Canvas } from "../svg/figure.js";
import { canvasOf, type Drawing, type Figure, type FigureOptions, figure } from "../svg/figure.js";
import { label, labelLines, labelWidth, widestLabel } from "../svg/label.js";
import { legend } from "../svg/legend.js";
import { type Area, type Mark, symbolAt } from "../svg/marks.js";
import { panels } from "../svg/panels.js";
import { placeLabels } from "../svg/place-labels.js";
import { colors, lineHeight } from "../svg/theme.js";
import type { Point } from "../svg/thin-line.js";
import { formatNumber } from "../text/numbers.js";
import { equalScoreLines } from "./equal-score-lines.js";
import { type Decomposed, type ErrorBars, errorBars, type PlottedForecast } from "./error-bars.js";
import { omissionNote, shownForecasts } from "./shown-forecasts.js";

export interface McbDscOptions extends FigureOptions {
  /** Values that the axes must reach, to keep them still from one result to the next. Default: the data decide. */
  readonly include?: { readonly mcb: number; readonly dsc: number };
}

const mostPoints = 60;
/** In pixels: the lowest data area that can be read, and what the axes take above and below it. */
const leastHeight = 180;
const axesHeight = 75;
/** For the bars, each end of an axis may move out by this share of its length. */
const mostGrowth = 0.6;

/** Miscalibration across and discrimination up, with a labelled point for each forecast and lines of equal score. */
export function mcbDscFigure(result: Decomposed, options: McbDscOptions = {}): Figure {
  return mcbDscPlot(result, canvasOf(options), options.include);
}

/** `note` ends the caption. */
export function mcbDscPlot(result: Decomposed, canvas: Canvas, include?: McbDscOptions["include"], note = ""): Figure {
  const forecasts = shownForecasts(result, mostPoints);
  const bars = errorBars(result, forecasts);
  // A forecast with no rival is seen against the origin, which is the best constant.
  const { estimate: dsc } = forecasts[0].dsc;
  const alone = forecasts.length === 1 ? { mcb: dsc / 2, dsc } : undefined;
  const around = axes(forecasts, result.unc.estimate, include ?? alone);
  const { x, y } = include ? around : widened(around, bars);
  const names = nameLines(forecasts, canvas.width);
  const lines = equalScoreLines(x, y, result.unc.estimate, canvas.width);
  const points = forecasts.toReversed().map(
    ({ name, mcb, dsc, color, symbol }): Mark =>
      (area) => {
        const transform = `translate(${rounded(area.x(mcb.estimate))},${rounded(area.y(dsc.estimate))})`;
        return element(
          "g",
          { "data-forecast": name, transform },
          symbolAt([0, 0], { color: colors.paper, fill: color, symbol, radius: 5.4 }),
        );
      },
  );
  const labels = names ?? forecasts.map((_, i) => [String(i + 1)]);
  const key = legend([...lines.key, ...bars.key], canvas.width);
  const room = Math.max(leastHeight, (canvas.height ?? Number.POSITIVE_INFINITY) - key.height - axesHeight);
  const plot = panels(
    [{ marks: [lines.draw, ...bars.marks, (area) => pointLabels(forecasts, labels, area), ...points] }],
    canvas,
    {
      x,
      y,
      xTitle: "Miscalibration, MCB",
      yTitle: "Discrimination, DSC",
      height: (width) => Math.min(Math.max(280, 0.68 * width), room),
      grid: "none",
      margin: { top: 20, right: lines.margin },
    },
  );
  const gaps = hasGaps(result) ? " Each forecast has its own rows here, so the points cannot be compared." : "";
  const values = forecasts.map(
    ({ name, score, mcb, dsc }) =>
      `${name}: MCB ${formatNumber(mcb.estimate)}, DSC ${formatNumber(dsc.estimate)}, score ${formatNumber(score.estimate)}.`,
  );
  return figure(
    {
      name: "mcb-dsc",
      title: "Miscalibration and discrimination",
      description:
        "Each point is a forecast, and upper left is better. Forecasts on the same grey line have the same score, " +
        `which is written at the line's end.${bars.note}${gaps}${omissionNote(forecasts.length, result.forecasts.length)}${note}`,
      values: values.join(" "),
    },
    canvas.width,
    [key, plot, ...(names ? [] : [numberKey(forecasts, canvas.width)])],
  );
}

/**
 * MCB starts at zero, or below it where the correction within series takes it there, and DSC spans a fair share of what MCB does. Both are in the units of the score, so this keeps
 * forecasts that are nearly equal close together, where zooming in would make much of nothing.
 */
function axes(
  forecasts: readonly PlottedForecast[],
  unc: number,
  include: McbDscOptions["include"],
): { x: Axis; y: Axis } {
  const [leastMcb, mostMcb] = extent(
    [0, include?.mcb ?? 0],
    forecasts.map(({ mcb }) => mcb.estimate),
  );
  const [least, most] = extent(
    forecasts.map(({ dsc }) => dsc.estimate),
    include ? [0, include.dsc] : [],
  );
  const size = Math.max(most, mostMcb) || Math.abs(unc) || 1;
  const width = mostMcb - leastMcb > 1e-9 * size ? mostMcb - leastMcb : most - least || size;
  const span = Math.max(most - least, Math.min(0.5 * width, Math.max(most, 0.05 * width)), 1e-6 * size);
  const middle = (least + most) / 2;
  const lower = middle - 0.64 * span;
  const dsc: Extent =
    lower < 0.5 * span
      ? [Math.min(0, least) - 0.04 * Math.max(most, span), 1.14 * Math.max(most, span)]
      : [lower, middle + 0.64 * span];
  const shared = { type: "linear", exponent: unitExponent(size) } as const;
  return {
    x: { ...shared, domain: [leastMcb - 0.03 * width, leastMcb + 1.16 * width] },
    y: { ...shared, domain: dsc },
  };
}

/** The axes grown to hold the bars, but only so far that the points stay apart. MCB and DSC are never negative. */
function widened({ x, y }: { x: Axis; y: Axis }, { ends }: ErrorBars): { x: Axis; y: Axis } {
  const grown = (axis: Axis, values: readonly number[]): Axis => {
    const [lower, upper] = axis.domain;
    const [span, [least, most]] = [upper - lower, extent(values, [(lower + upper) / 2])];
    const from = Math.max(least - 0.04 * span, lower - mostGrowth * span, -0.04 * span);
    return {
      ...axis,
      domain: [Math.min(lower, from), Math.max(upper, Math.min(most + 0.04 * span, upper + mostGrowth * span))],
    };
  };
  return { x: grown(x, ends.mcb), y: grown(y, ends.dsc) };
}

/** Each name as a label's lines, or nothing if the names are too many or too long to stand among the points. */
function nameLines(forecasts: readonly PlottedForecast[], width: number): string[][] | undefined {
  const names = forecasts.map(({ name }) => labelLines(name, Math.min(170, 0.36 * width), Number.POSITIVE_INFINITY));
  const ink = names.reduce((sum, lines) => sum + lines.length * widestLabel(lines), 0);
  return ink <= 1.9 * width && names.length <= 16 && names.every((lines) => lines.length <= 3) ? names : undefined;
}

function pointLabels(forecasts: readonly PlottedForecast[], labels: readonly string[][], area: Area): string {
  const points = forecasts.map(({ mcb, dsc }): Point => [area.x(mcb.estimate), area.y(dsc.estimate)]);
  const sizes = labels.map((lines) => ({ width: widestLabel(lines) + 2, height: lines.length * lineHeight - 1 }));
  const placed = placeLabels(points, sizes, area).flatMap((placement, i) => (placement ? [{ ...placement, i }] : []));
  const backings = placed.map(({ box }) => element("rect", { ...box, fill: colors.paper, "fill-opacity": "0.85" }));
  const leaders = placed.map(({ leader }) => (leader ? segment(...leader) : ""));
  const texts = placed.map(({ box, i }) =>
    box.x + box.width < points[i][0]
      ? label(box.x + box.width - 1, box.y + 11, labels[i], { "text-anchor": "end" })
      : label(box.x + 1, box.y + 11, labels[i]),
  );
  return [...backings, ...leaders, ...texts].join("");
}

function segment([x1, y1]: Point, [x2, y2]: Point): string {
  return element("line", { x1, y1, x2, y2, stroke: colors.muted, "stroke-width": 0.7 });
}

/** The names that the points' numbers stand for, in columns. */
function numberKey(forecasts: readonly PlottedForecast[], width: number): Drawing {
  const widest = Math.max(...forecasts.map(({ name }) => labelWidth(name)));
  const columns = Math.max(1, Math.min(5, Math.floor((width - 8) / (widest + 40))));
  const columnWidth = (width - 8) / columns;
  const perColumn = Math.ceil(forecasts.length / columns);
  const heights = Array.from({ length: columns }, () => 22);
  const entries = forecasts.map(({ name }, i) => {
    const column = Math.floor(i / perColumn);
    const lines = labelLines(name, columnWidth - 34, 3);
    const [x, y] = [24 + column * columnWidth, heights[column]];
    heights[column] += lines.length * lineHeight;
    return label(x, y, String(i + 1), { "text-anchor": "end", "font-weight": "bold" }) + label(x + 7, y, lines);
  });
  return { markup: entries.join(""), height: Math.max(...heights) - 8 };
}
