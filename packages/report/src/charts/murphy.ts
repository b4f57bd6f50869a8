import type { Comparison, MurphyDiagram, PairResult } from "@sdi/inference";
import { murphyFindings } from "../content/murphy-findings.js";
import { hasManyPairs, leadingPairs, referenceForecast } from "../content/verdicts.js";
import { extent, linearAxis } from "../svg/axis.js";
import { type Canvas, type Figure, figure } from "../svg/figure.js";
import { legend } from "../svg/legend.js";
import { horizontal, line } from "../svg/marks.js";
import { panels } from "../svg/panels.js";
import { colors } from "../svg/theme.js";
import { thinLine } from "../svg/thin-line.js";
import { formatPercent } from "../text/numbers.js";
import { type BandPoint, band } from "./band.js";
import { mostPanels, omissionNote, shownForecasts } from "./shown-forecasts.js";

/** The mean elementary score of each forecast against the threshold. */
export function murphyFigure(result: Comparison, { thresholds, forecasts }: MurphyDiagram, canvas: Canvas): Figure {
  const curves = shownForecasts(result, 10).flatMap((style) =>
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
        `ranking depends on the score.${omissionNote(curves.length, forecasts.length)}`,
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
export function murphyDifferencesFigures(result: Comparison, murphy: MurphyDiagram, canvas: Canvas): Figure[] {
  const all = leadingPairs(result);
  const curves = all.slice(0, mostPanels).flatMap((pair) => differenceCurve(murphy, pair));
  if (curves.length === 0) return [];
  const many = hasManyPairs(result);
  const list = curves.map(({ pair, points }) => ({
    title: many ? pair.first : [pair.first, `−\u00a0${pair.second}`],
    marks: [horizontal(0), ...band(points)],
  }));
  const x = linearAxis(extent(murphy.thresholds), 0.01);
  const y = linearAxis(
    extent([0], ...curves.map(({ points }) => points.flatMap(({ lower, upper }) => [lower, upper]))),
  );
  const level = formatPercent(result.settings.level);
  const subject = many ? `Each forecast minus ${referenceForecast(result)}` : "First forecast minus second";
  const key = [
    { text: subject, color: colors.accent },
    { text: `Pointwise ${level} band`, color: colors.band, shape: "box" },
  ] as const;
  const about = {
    name: "murphy-differences",
    title: "Differences of Murphy curves",
    description:
      `${subject}: below zero, the first is better at that threshold. The ${level} band holds for each threshold ` +
      `alone, not for the whole curve.${curves.length < all.length ? ` The ${curves.length} with the lowest scores are shown.` : ""}`,
  };
  const plot = panels(list, canvas, { x, y, xTitle: "Threshold", yTitle: "Difference in mean elementary score" });
  return [figure(about, canvas.width, [legend(key, canvas.width), plot])];
}

function differenceCurve(
  { thresholds, pairs }: MurphyDiagram,
  pair: PairResult,
): { pair: PairResult; points: BandPoint[] }[] {
  const names = [pair.first, pair.second];
  const curve = pairs.find(({ first, second }) => names.includes(first) && names.includes(second));
  if (!curve) return [];
  const sign = curve.first === pair.first ? 1 : -1;
  const points = thresholds.map((x, i) => {
    const [lower, upper] = extent([sign * curve.lower[i], sign * curve.upper[i]]);
    return { x, estimate: sign * curve.difference[i], lower, upper };
  });
  return [{ pair, points }];
}
