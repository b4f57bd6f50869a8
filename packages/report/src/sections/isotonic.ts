import type { Comparison, IsotonicDecomposition } from "@sdi/inference";
import type { ComparisonInput } from "../charts/input.js";
import { analysedSeries } from "../charts/input.js";
import { omissionNote, sheets, shownForecasts } from "../charts/shown-forecasts.js";
import { nameColumn } from "../content/columns.js";
import { rowsOf } from "../content/estimate-rows.js";
import type { AnyForecast } from "../content/verdicts.js";
import { isOneTarget, partLabels, ranking } from "../content/verdicts.js";
import type { Extent } from "../svg/axis.js";
import { extent, linearAxis } from "../svg/axis.js";
import { element, rounded } from "../svg/element.js";
import type { Canvas, Figure } from "../svg/figure.js";
import { figure } from "../svg/figure.js";
import type { LegendEntry } from "../svg/legend.js";
import { legend } from "../svg/legend.js";
import type { Mark } from "../svg/marks.js";
import { dots, line, ribbon } from "../svg/marks.js";
import { panels } from "../svg/panels.js";
import { colors } from "../svg/theme.js";
import type { Point } from "../svg/thin-line.js";
import { thinLine } from "../svg/thin-line.js";
import { columnsOf, tableOf } from "../table.js";
import { formatNumber } from "../text/numbers.js";
import type { ComparisonSection } from "./section.js";

const isotonicInFull = "The isotonic decomposition follows Dimitriadis, Gneiting and Jordan (2021).";

/** The decomposition under the best non-decreasing recalibration, beside the linear one. */
export const isotonic: ComparisonSection = {
  title: "Isotonic decomposition",
  isExtra: true,
  tables(result) {
    const rows = ranking(result).filter((forecast: AnyForecast) => forecast.isotonic);
    if (rows.length === 0) return [];
    const column = columnsOf<AnyForecast>(rows);
    const columns = (["mcb", "dsc"] as const).flatMap((part) => [
      column(`Linear ${partLabels[part]}`, (row) => row[part]?.estimate, "number"),
      column(`Isotonic ${partLabels[part]}`, (row) => row.isotonic?.[part].estimate, "number"),
    ]);
    const caption = "Isotonic recalibration beside the linear one (estimates only: the tests do not hold for it)";
    const float = { label: "isotonic", method: [isotonicInFull] };
    return [{ ...tableOf(caption, [nameColumn(rows), ...columns]), float }];
  },
  figures: ({ result, ...data }, canvas) =>
    isOneTarget(result) ? reliabilityFigures({ ...data, result }, canvas) : [],
  forecastRows: (one) => [...rowsOf("isotonicMcb", one.isotonic?.mcb), ...rowsOf("isotonicDsc", one.isotonic?.dsc)],
  method: ({ forecasts }) => (forecasts.some((one: AnyForecast) => one.isotonic) ? [isotonicInFull] : []),
  sources: [
    [
      "Dimitriadis, Gneiting and Jordan",
      2021,
      "Stable reliability diagrams for probabilistic classifiers",
      "Proceedings of the National Academy of Sciences 118",
    ],
  ],
};

const isotonicStyle = { color: colors.ink, width: 1.6 };
const linearStyle = { color: colors.alert, width: 1.3, dash: "6 3" };
const diagonalStyle = { color: colors.accent, width: 0.8 };
const bins = 30;
/** The share of a panel's height that the tallest bar takes. */
const histogramHeight = 0.2;

/** Each forecast's isotonic recalibration beside its linear one and the diagonal. Each panel has its own axes. */
function reliabilityFigures(input: ComparisonInput<Comparison<null>>, canvas: Canvas): Figure[] {
  const { result, reliability = result.diagnostics?.reliability } = input;
  const series = analysedSeries(input);
  const list = shownForecasts(result).flatMap(({ name, mcb, isotonic }) => {
    if (!isotonic) return [];
    const { steps, straight } = curvePoints(isotonic, canvas.width / 2);
    const band = (reliability?.find((one) => one.name === name)?.points ?? []).map(
      ({ x, interval: [lower, upper] }) => ({ x, lower, upper }),
    );
    const range = extent(straight.map(([x]) => x));
    const x = linearAxis(range);
    const y = linearAxis(extent(x.domain, ...steps, ...straight, ...band.map(({ lower, upper }) => [lower, upper])));
    // A constant forecast has a curve and a band of no length.
    const constant = range[0] === range[1];
    const spans = constant
      ? band.flatMap((span) => x.domain.map((end) => ({ ...span, x: (3 * span.x + end) / 4 })))
      : band;
    const marks = [
      ...(series && !constant ? [histogram(series.valuesOf(name), range)] : []),
      ribbon(spans, { color: colors.accent, opacity: 0.25 }),
      line(
        x.domain.map((end) => [end, end]),
        diagonalStyle,
      ),
      line(straight, linearStyle),
      constant ? dots(steps, isotonicStyle) : line(steps, isotonicStyle),
    ];
    const values = `${name}: isotonic MCB ${formatNumber(isotonic.mcb.estimate)}, linear MCB ${formatNumber(mcb.estimate)}.`;
    return [{ title: name, x, y, marks, values }];
  });
  const key: LegendEntry[] = [
    { text: "Isotonic", ...isotonicStyle },
    { text: "Linear", ...linearStyle },
    { text: "Perfect calibration", ...diagonalStyle },
    ...(reliability ? [{ text: "Its 95% band", color: colors.band, shape: "box" } as const] : []),
    ...(series ? [{ text: "Forecasts", color: colors.grid, shape: "box" } as const] : []),
  ];
  const description = [
    "The best non-decreasing recalibration of each forecast, and the best straight line. A calibrated forecast follows the diagonal",
    reliability
      ? ", and its steps lie in the band at most of its values. The band is pointwise and approximate: a guide, not a test. "
      : ". ",
    series ? "The bars are a histogram of the forecasts. " : "",
    "Where the steps leave the straight line, the linear decomposition misses something, though steps that rest on few rows are noisy.",
    omissionNote(list.length, result.forecasts.length),
  ].join("");
  const all = linearAxis(extent(...list.map(({ y }) => y.domain)));
  const axes = { x: all, y: all, xTitle: "Forecast", yTitle: "Recalibrated forecast", grid: "none" } as const;
  const height = (width: number): number => Math.min(0.88 * width, 340);
  return sheets(list, "reliability", "Reliability diagram", canvas).map(({ items, name, title, columns }) =>
    figure({ name, title, description, values: items.map(({ values }) => values).join(" ") }, canvas.width, [
      legend(key, canvas.width),
      panels(items, canvas, { ...axes, columns, height }),
    ]),
  );
}

function curvePoints({ steps, line }: IsotonicDecomposition, slices: number): { steps: Point[]; straight: Point[] } {
  const x = steps.flatMap(({ from, to }) => [from, to]);
  const y = steps.flatMap(({ value }) => [value, value]);
  return { steps: thinLine(x, y, slices), straight: extent(x).map((end) => [end, line.intercept + line.slope * end]) };
}

/** Bars along the bottom of a panel. A bin that is not empty is at least a pixel high. */
function histogram(values: ArrayLike<number>, [lower, upper]: Extent): Mark {
  const counts = new Array<number>(bins).fill(0);
  const step = (upper - lower) / bins;
  for (let t = 0; t < values.length; t++) {
    if (values[t] >= lower && values[t] <= upper) counts[Math.min(bins - 1, Math.floor((values[t] - lower) / step))]++;
  }
  return ({ x, height }) => {
    const perRow = (histogramHeight * height) / Math.max(...counts);
    const bars = counts.map((count, i) => {
      const [left, right] = [i, i + 1].map((edge) => rounded(x(lower + edge * step)));
      return count === 0
        ? ""
        : `M${left} ${height}V${rounded(height - Math.max(1, count * perRow))}H${right}V${height}`;
    });
    return element("path", { d: bars.join(""), fill: colors.grid, stroke: colors.guide, "stroke-width": 0.6 });
  };
}
