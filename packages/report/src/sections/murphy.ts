import type { Comparison, MurphyDiagram } from "@sdi/inference";
import type { BandPoint } from "../charts/band.js";
import { band } from "../charts/band.js";
import { omissionNote, shownForecasts, shownPairs } from "../charts/shown-forecasts.js";
import { mainTest } from "../content/evidence.js";
import type { AnyComparison, AnyPair } from "../content/verdicts.js";
import { hasCrossCheck, isOneTarget } from "../content/verdicts.js";
import type { TidyRow } from "../groups.js";
import { extent, linearAxis } from "../svg/axis.js";
import type { Canvas, Figure } from "../svg/figure.js";
import { figure } from "../svg/figure.js";
import { legend } from "../svg/legend.js";
import { horizontal, line } from "../svg/marks.js";
import { panels } from "../svg/panels.js";
import { colors } from "../svg/theme.js";
import { thinLine } from "../svg/thin-line.js";
import { formatCount, formatPercent } from "../text/numbers.js";
import type { ComparisonSection } from "./section.js";
/** Whether the ranking holds under every consistent score. */
export const murphyDiagrams: ComparisonSection = {
  title: "Murphy diagrams",
  isExtra: true,
  findings: murphyFindings,
  figures: ({ result }, canvas) =>
    isOneTarget(result) && result.murphy ? murphyFigures(result, result.murphy, canvas) : [],
  rows: (result) => (isOneTarget(result) && result.murphy ? murphyRows(result.murphy) : []),
  method: (result) =>
    isOneTarget(result) && result.murphy ? ["Murphy diagrams follow Ehm, Gneiting, Jordan and Krüger (2016)."] : [],
  sources: [
    [
      "Ehm, Gneiting, Jordan and Krüger",
      2016,
      "Of quantiles and expectiles: consistent scoring functions, Choquet representations and forecast rankings",
      "Journal of the Royal Statistical Society B 78",
    ],
  ],
};

/** Whether one Murphy curve lies under all the others. This describes the sample, and is not a test. */
function murphyFindings(result: AnyComparison): string[] {
  const murphy = isOneTarget(result) ? result.murphy : undefined;
  if (!murphy || murphy.forecasts.length < 2) return [];
  const { forecasts, thresholds } = murphy;
  const lowest = thresholds.map((_, i) => Math.min(...forecasts.map(({ scores }) => scores[i])));
  const tolerance = 1e-9 * lowest.reduce((a, b) => Math.max(a, b), 0);
  const undominated = forecasts.filter(({ scores }) => scores.every((score, i) => score <= lowest[i] + tolerance));
  const where = `all ${formatCount(thresholds.length)} thresholds`;
  if (undominated.length === forecasts.length) return [`The Murphy curves coincide at ${where}.`];
  return undominated.length > 0
    ? [
        `In this sample, no Murphy curve is below that of ${undominated[0].name} at any of the ${formatCount(thresholds.length)} thresholds.`,
      ]
    : [`In this sample, no Murphy curve is lowest at ${where}, so another score could put another forecast first.`];
}

function murphyRows({ thresholds, forecasts, pairs }: MurphyDiagram): TidyRow[] {
  const curve = (at: (i: number) => TidyRow): TidyRow[] =>
    thresholds.map((threshold, i) => ({ quantity: "elementaryScore", threshold, ...at(i) }));
  return [
    ...forecasts.flatMap(({ name, scores }) => curve((i) => ({ forecast: name, estimate: scores[i] }))),
    ...pairs.flatMap(({ first, second, difference, lower, upper }) =>
      curve((i) => ({ forecast: first, versus: second, estimate: difference[i], lower: lower[i], upper: upper[i] })),
    ),
  ];
}

const mostCurves = 10;
/** The axis ends where the curves stay closer than this share of their widest gap. */
const negligibleGap = 0.03;
/** This share of the thresholds shown is added at each end, to show the curves meeting. */
const margin = 0.08;

/** The figures `murphy` and, if there is a pair, `murphy-differences`, over the thresholds at which forecasts differ. */
function murphyFigures(result: Comparison<null>, whole: MurphyDiagram, canvas: Canvas): Figure[] {
  const murphy = tellingPart(whole);
  const beyond = whole.forecasts.length > 1 ? "the curves differ by less than" : "the curve is below";
  const measure = whole.forecasts.length > 1 ? "their widest gap" : "its peak";
  const cut =
    murphy.thresholds.length < whole.thresholds.length
      ? ` Beyond the thresholds shown, ${beyond} ${formatPercent(negligibleGap)} of ${measure}.`
      : "";
  return [curvesFigure(result, murphy, cut, canvas), ...differencesFigures(result, murphy, canvas)];
}

/** Beyond all forecasts of a quantile the curves coincide, and the outcomes reach much further than those do. */
function tellingPart({ thresholds, forecasts, pairs }: MurphyDiagram): MurphyDiagram {
  const gaps = thresholds.map((_, i) => {
    const [lowest, highest] = extent(forecasts.map(({ scores }) => scores[i]));
    return forecasts.length > 1 ? highest - lowest : highest;
  });
  const least = negligibleGap * extent(gaps)[1];
  const [first, last] = [gaps.findIndex((gap) => gap >= least), gaps.findLastIndex((gap) => gap >= least)];
  const room = Math.ceil(margin * (last - first)) + 1;
  const part = (values: readonly number[]): number[] => values.slice(Math.max(0, first - room), last + room + 1);
  return {
    thresholds: part(thresholds),
    forecasts: forecasts.map(({ name, scores }) => ({ name, scores: part(scores) })),
    pairs: pairs.map((pair) => ({
      ...pair,
      difference: part(pair.difference),
      lower: part(pair.lower),
      upper: part(pair.upper),
    })),
  };
}

/** The mean elementary score of each forecast against the threshold. */
function curvesFigure(
  result: Comparison<null>,
  { thresholds, forecasts }: MurphyDiagram,
  cut: string,
  canvas: Canvas,
): Figure {
  const curves = shownForecasts(result, mostCurves).flatMap((style) =>
    forecasts.filter(({ name }) => name === style.name).map(({ scores }) => ({ ...style, scores })),
  );
  const marks = curves
    .toReversed()
    .map(({ scores, color, dash }) =>
      line(thinLine(thresholds, scores, canvas.width), { color, dash, width: curves.length > 4 ? 1.1 : 1.6 }),
    );
  const x = linearAxis(extent(thresholds), 0.01);
  const y = linearAxis(extent([0], ...curves.map(({ scores }) => scores)));
  return figure(
    {
      name: "murphy",
      title: "Murphy diagram",
      description:
        "The mean elementary score at each threshold; lower is better. Every consistent score is a weighted sum of " +
        "these, so a forecast whose curve is lowest everywhere wins under all of them, and where curves cross, the " +
        `ranking depends on the score.${cut}${omissionNote(curves.length, forecasts.length)}`,
      values: murphyFindings(result).join(" "),
    },
    canvas.width,
    [
      legend(
        curves.map(({ name, color, dash }) => ({ text: name, color, dash })),
        canvas.width,
      ),
      panels([{ marks }], canvas, { x, y, xTitle: "Threshold", yTitle: "Mean elementary score", height: () => 280 }),
    ],
  );
}

/** The difference of two Murphy curves with its band, for each leading pair. */
function differencesFigures(result: Comparison<null>, murphy: MurphyDiagram, canvas: Canvas): Figure[] {
  const { pairs, subject, note } = shownPairs(result);
  const curves = pairs.map(({ pair, title }) => ({ title, points: differenceCurve(murphy, pair) }));
  if (curves.length === 0) return [];
  const list = curves.map(({ title, points }) => ({ title, marks: [horizontal(0), ...band(points)] }));
  const x = linearAxis(extent(murphy.thresholds), 0.01);
  const y = linearAxis(
    extent([0], ...curves.map(({ points }) => points.flatMap(({ lower, upper }) => [lower, upper]))),
  );
  const level = formatPercent(result.settings.level);
  const key = [
    { text: subject, color: colors.accent },
    { text: `Pointwise ${level} band`, color: colors.band, shape: "box" },
  ] as const;
  const unchecked = hasCrossCheck(result) ? ` It is that of ${mainTest(result)}, with no cross-check.` : "";
  const about = {
    name: "murphy-differences",
    title: "Differences of Murphy curves",
    description:
      `${subject}: below zero, the first is better at that threshold. The ${level} band holds for each threshold ` +
      `alone, not for the whole curve.${unchecked}${note}`,
  };
  const plot = panels(list, canvas, { x, y, xTitle: "Threshold", yTitle: "Difference in mean elementary score" });
  return [figure(about, canvas.width, [legend(key, canvas.width), plot])];
}

function differenceCurve({ thresholds, pairs }: MurphyDiagram, pair: AnyPair): BandPoint[] {
  const names = [pair.first, pair.second];
  const curve = pairs.find(({ first, second }) => names.includes(first) && names.includes(second));
  if (!curve) return [];
  const sign = curve.first === pair.first ? 1 : -1;
  return thresholds.map((x, i) => {
    const [lower, upper] = extent([sign * curve.lower[i], sign * curve.upper[i]]);
    return { x, estimate: sign * curve.difference[i], lower, upper };
  });
}
