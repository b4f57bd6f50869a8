import type { SeriesResult } from "@sdi/inference";
import { betterSide } from "../charts/evidence.js";
import { omissionNote, shownForecasts } from "../charts/shown-forecasts.js";
import type { AnyComparison, AnyForecast } from "../content/verdicts.js";
import { hasGaps, partLabels, parts } from "../content/verdicts.js";
import { extent, linearAxis } from "../svg/axis.js";
import type { Canvas, Drawing, Figure } from "../svg/figure.js";
import { figure } from "../svg/figure.js";
import { forest } from "../svg/forest.js";
import { legend } from "../svg/legend.js";
import { horizontal, line } from "../svg/marks.js";
import type { Panel } from "../svg/panels.js";
import { panels } from "../svg/panels.js";
import type { SeriesStyle } from "../svg/theme.js";
import { thinLine } from "../svg/thin-line.js";
import type { TableBlock } from "../table.js";
import { columnsOf, tableOf } from "../table.js";
import { formatCount } from "../text/numbers.js";
import { countsOf, listOf } from "../text/phrases.js";
import type { ComparisonSection } from "./section.js";

/** Up to this many series, the table and the figure name them all. Of more, the table has the `costliest`. */
const mostNamed = 30;
const costliest = 10;
/** The forecasts that get a column in the table, and a mark in the figure. */
const mostColumns = 3;
const mostMarks = 6;

const withinInFull =
  "Each series has its own recalibration and constant. A split-half jackknife takes out what so many small fits " +
  "flatter, so MCB and DSC can fall a little below zero.";

/** A forecast with its figures in each series. */
type BySeries = SeriesStyle & { readonly name: string; readonly series: readonly SeriesResult[] };

/** Which series each forecast wins, and whose calibration costs most. */
export const within: ComparisonSection = {
  title: "Series by series",
  describe: (result) => (bySeries(result).length > 0 ? ["Each series has its own recalibration."] : []),
  findings(result) {
    const forecasts = bySeries(result);
    if (forecasts.length < 2 || hasGaps(result)) return [];
    const winners = winnersOf(forecasts);
    const wins = countsOf(winners).map(([name, count]) => `${name} in ${count}`);
    const all = `Of the ${formatCount(winners.length)} series`;
    return wins.length > 0
      ? [`${all}, the lowest score goes to ${listOf(wins, "and", 5)}. That is a count, and no test.`]
      : [];
  },
  tables: (result) => (bySeries(result).length > 0 && !hasGaps(result) ? [seriesTable(bySeries(result))] : []),
  figures({ result }, canvas) {
    const forecasts = bySeries(result).slice(0, mostMarks);
    if (forecasts.length === 0 || hasGaps(result)) return [];
    const note = omissionNote(forecasts.length, result.forecasts.length);
    return [(forecasts[0].series.length <= mostNamed ? namedFigure : sortedFigure)(forecasts, note, canvas)];
  },
  columns: ["series"],
  rows: (result) =>
    result.forecasts.flatMap(({ name, series = [] }: AnyForecast) =>
      series.flatMap(({ key, n, score, mcb, dsc, unc }) =>
        Object.entries({ seriesScore: score, seriesMcb: mcb, seriesDsc: dsc, seriesUnc: unc }).map(
          ([quantity, estimate]) => ({ forecast: name, series: key, quantity, estimate, n }),
        ),
      ),
    ),
  method: (result) => (bySeries(result).length > 0 ? [withinInFull] : []),
};

/** The forecasts, best first. There are none unless the series were fitted apart. */
function bySeries(result: AnyComparison): BySeries[] {
  return shownForecasts(result, Number.POSITIVE_INFINITY).flatMap((forecast: AnyForecast & SeriesStyle) =>
    forecast.series ? [{ ...forecast, series: forecast.series }] : [],
  );
}

/** For each series, the forecast with the lowest score, unless that is tied. */
function winnersOf(forecasts: readonly BySeries[]): (string | undefined)[] {
  return forecasts[0].series.map((_, i) => {
    const lowest = Math.min(...forecasts.map(({ series }) => series[i].score));
    const best = forecasts.filter(({ series }) => series[i].score === lowest);
    return best.length === 1 ? best[0].name : undefined;
  });
}

/** The places of the series, by the most that each adds to some forecast's MCB. */
function byCost(forecasts: readonly BySeries[]): number[] {
  const costs = forecasts[0].series.map((_, i) =>
    Math.max(...forecasts.map(({ series }) => series[i].share * series[i].mcb)),
  );
  return costs.map((_, i) => i).sort((a, b) => costs[b] - costs[a]);
}

function seriesTable(forecasts: readonly BySeries[]): TableBlock {
  const shown = forecasts.slice(0, mostColumns);
  const [{ series }] = shown;
  const isCut = series.length > mostNamed;
  const column = columnsOf(byCost(shown).slice(0, isCut ? costliest : mostNamed));
  const winners = winnersOf(forecasts);
  // The scores of more than two forecasts would not fit the line.
  const shownParts = shown.length > 2 ? (["mcb"] as const) : (["score", "mcb"] as const);
  const columns = [
    column("Series", (i) => series[i].key),
    ...(forecasts.length > 1 ? [column("Lowest score", (i) => winners[i] ?? "tied")] : []),
    column("Rows", (i) => series[i].n, "count"),
    ...shownParts.flatMap((part) =>
      shown.map((one) => column(`${partLabels[part]} of ${one.name}`, (i) => one.series[i][part], "number")),
    ),
  ];
  const caption = isCut
    ? `The ${costliest} of ${formatCount(series.length)} series whose miscalibration costs most`
    : "The series, from the one whose miscalibration costs most";
  const note =
    "One series' figures are noisy, and have no test. The CSV and JSON formats have every series and forecast.";
  return { ...tableOf(caption, columns, [note]), float: { label: "series", method: [withinInFull] } };
}

/** A row for each series, with a mark for each forecast. */
function namedFigure(forecasts: readonly BySeries[], note: string, canvas: Canvas): Figure {
  const order = byCost(forecasts);
  const columns = parts.map((part) => ({
    title: partLabels[part],
    hint: betterSide[part],
    rows: order.map((i) =>
      forecasts.map(({ series, color, symbol }) => ({ estimate: series[i][part], style: { color, symbol } })),
    ),
  }));
  const description = `Each forecast's score, MCB and DSC in each series, from the one whose miscalibration costs most.${note}`;
  return figure({ name: "series", title: "Series by series", description }, canvas.width, [
    legend(
      forecasts.map(({ name, color, symbol }) => ({ text: name, color, symbol, shape: "dot" })),
      canvas.width,
    ),
    ...forest(columns, canvas, { names: order.map((i) => [forecasts[0].series[i].key]), xTitle: "Mean in the series" }),
  ]);
}

/** Curves over the series in sorted order, which read the same at any number of them. */
function sortedFigure(forecasts: readonly BySeries[], note: string, canvas: Canvas): Figure {
  const [best, ...others] = forecasts;
  const shares = best.series.map((_, i) => (100 * (i + 0.5)) / best.series.length);
  const panel = (title: string, shown: readonly BySeries[], valuesOf: (one: BySeries) => ArrayLike<number>): Panel => {
    const curves = shown.map((one) => thinLine(shares, valuesOf(one), canvas.width / 2));
    const y = linearAxis(extent([0], ...curves.map((points) => points.map(([, value]) => value))));
    return { title, y, marks: [horizontal(0), ...curves.map((points, j) => line(points, shown[j]))] };
  };
  // In shares of the two scores' mean size, a few large series cannot flatten the rest.
  const differences = ({ series }: BySeries): Float64Array =>
    Float64Array.from(series, ({ score }, i) => {
      const size = (Math.abs(score) + Math.abs(best.series[i].score)) / 2;
      return size === 0 ? 0 : (100 * (score - best.series[i].score)) / size;
    }).sort();
  const costs = ({ series }: BySeries): Float64Array => {
    const sums = Float64Array.from(series, ({ share, mcb }) => share * mcb)
      .sort()
      .reverse();
    for (let i = 1; i < sums.length; i++) sums[i] += sums[i - 1];
    return sums;
  };
  const drawn = (one: Panel, xTitle: string, yTitle: string): Drawing =>
    panels([one], canvas, {
      x: linearAxis([0, 100], 0.01),
      y: one.y ?? linearAxis([0, 1]),
      xTitle,
      yTitle,
      height: () => 170,
    });
  const wins =
    `Above: each forecast's score minus that of ${best.name} in each series, in percent of their mean, sorted. ` +
    `Where its curve crosses zero is the share of the series in which it beats ${best.name}. Below: `;
  const description =
    `${others.length > 0 ? wins : ""}MCB as it builds up over the ${formatCount(shares.length)} series, costliest ` +
    `first. A steep start means that recalibrating a few series would gain most.${note}`;
  return figure({ name: "series", title: "Series by series", description }, canvas.width, [
    legend(
      forecasts.map(({ name, color, dash }) => ({ text: name, color, dash })),
      canvas.width,
    ),
    ...(others.length > 0
      ? [
          drawn(
            panel(`Score minus that of ${best.name}`, others, differences),
            "Percent of the series, sorted",
            "Difference (%)",
          ),
        ]
      : []),
    drawn(
      panel("Where the miscalibration lies", forecasts, costs),
      "Percent of the series, costliest first",
      "MCB so far",
    ),
  ]);
}
