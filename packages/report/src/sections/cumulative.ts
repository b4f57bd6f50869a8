import { SdiError } from "@sdi/core";
import type { ComparisonInput, RunningSums } from "../charts/input.js";
import { shownPairs } from "../charts/shown-forecasts.js";
import { timeAxisAt, timePanelLayout } from "../charts/time-axis.js";
import type { AnyComparison, Part } from "../content/verdicts.js";
import { hasGaps, isDecomposed, partLabels, partsOf } from "../content/verdicts.js";
import { extent, linearAxis } from "../svg/axis.js";
import type { Canvas, Figure } from "../svg/figure.js";
import { figure } from "../svg/figure.js";
import { legend } from "../svg/legend.js";
import type { LineStyle } from "../svg/marks.js";
import { horizontal, line } from "../svg/marks.js";
import { panels } from "../svg/panels.js";
import { colors } from "../svg/theme.js";
import { thinLine } from "../svg/thin-line.js";
import type { ComparisonSection } from "./section.js";
/** When the differences arose. */
export const cumulative: ComparisonSection = {
  title: "Differences over time",
  figures(input, canvas) {
    const sums = input.cumulative ?? input.result.diagnostics?.cumulative;
    return input.result.pairs.length > 0 && !hasGaps(input.result) && sums && sums.rows.length > 1
      ? [cumulativeFigure(input, sums, canvas)]
      : [];
  },
};

/** The score's line is the widest and lies under the others, so that none hides it where they coincide. */
const styles: Readonly<Record<Part, LineStyle>> = {
  score: { color: colors.ink, width: 2 },
  mcb: { color: colors.alert, width: 1.3, dash: "5 2" },
  dsc: { color: colors.sky, width: 1.3 },
};

/** Each leading pair's differences in score, MCB and DSC as they build up over time. */
function cumulativeFigure({ result, time }: ComparisonInput<AnyComparison>, sums: RunningSums, canvas: Canvas): Figure {
  const { pairs, subject, note } = shownPairs(result);
  const parts = partsOf(result);
  const { times, x, xTitle } = timeAxisAt(time, sums.rows);
  const layout = timePanelLayout(pairs.length, canvas);
  const sumOf = (name: string, part: Part): Float64Array => {
    const values = sums.forecasts.find((forecast) => forecast.name === name)?.[part];
    if (values) return values;
    throw new SdiError(
      "unknown-name",
      `the result has the ${partLabels[part]} of "${name}", but the cumulative scores do not`,
    );
  };
  const curves = pairs.map(({ pair }) =>
    parts.map((part) => {
      const second = sumOf(pair.second, part);
      const difference = sumOf(pair.first, part).slice();
      for (let t = 0; t < difference.length; t++) difference[t] -= second[t];
      // A running sum is smooth enough for a slice to two pixels.
      return thinLine(times, difference, Math.round(canvas.width / layout.columns / 2));
    }),
  );
  const heights = curves.map((own) => extent([0], ...own.map((points) => points.map(([, value]) => value))));
  const list = pairs.map(({ title }, i) => ({
    title,
    y: linearAxis(heights[i]),
    marks: [
      horizontal(0, { color: colors.muted, width: 0.8 }),
      ...curves[i].map((points, j) => line(points, styles[parts[j]])),
    ],
  }));
  const y = linearAxis(extent(...heights));
  const key = parts.map((part) => ({
    text: `${partLabels[part]} (${part === "dsc" ? "up" : "down"} is better)`,
    ...styles[part],
  }));
  const split = isDecomposed(result)
    ? " The score's curve is that of MCB less that of DSC, under the recalibration of the whole sample."
    : "";
  return figure(
    {
      name: "cumulative",
      title: "Differences as they build up",
      description:
        `${subject}, summed over time and scaled so that each curve ends at its estimate. The first forecast gains ` +
        `while the score's curve falls. An even slope is a steady advantage, and a jump is one episode.${split}` +
        `${pairs.length > 1 ? " Each panel has its own scale." : ""}${note}`,
    },
    canvas.width,
    [
      legend(key, canvas.width),
      panels(list, canvas, {
        x,
        y,
        xTitle,
        yTitle: pairs[0].title.length === 1 ? subject : "Cumulative difference",
        ...layout,
      }),
    ],
  );
}
