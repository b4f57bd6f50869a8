import type { Comparison, IsotonicDecomposition } from "@sdi/inference";
import { extent, linearAxis } from "../svg/axis.js";
import { type Canvas, type Figure, figure } from "../svg/figure.js";
import { legend } from "../svg/legend.js";
import { dots, line as drawLine } from "../svg/marks.js";
import { type Panel, panels } from "../svg/panels.js";
import { colors } from "../svg/theme.js";
import { type Point, thinLine } from "../svg/thin-line.js";
import { formatNumber } from "../text/numbers.js";
import { omissionNote, shownForecasts } from "./shown-forecasts.js";

const dash = "6 3";

/** Each forecast's isotonic recalibration beside its linear one and the diagonal. */
export function reliabilityFigure(result: Comparison, canvas: Canvas): Figure {
  const curves = shownForecasts(result).flatMap(({ name, mcb, isotonic }) =>
    isotonic ? [{ name, mcb, isotonic, ...curvePoints(isotonic, canvas.width / 2) }] : [],
  );
  const axis = linearAxis(extent(...curves.flatMap(({ steps, line }) => [...steps, ...line])));
  const diagonal = axis.domain.map((value): Point => [value, value]);
  const list = curves.map(
    ({ name, steps, line }): Panel => ({
      title: name,
      marks: [
        drawLine(diagonal, { color: colors.guide, width: 1 }),
        drawLine(line, { color: colors.alert, width: 1.4, dash }),
        // A constant forecast has a curve of no length.
        line[0][0] === line[1][0]
          ? dots(steps, { color: colors.accent })
          : drawLine(steps, { color: colors.accent, width: 1.7 }),
      ],
    }),
  );
  const key = [
    { text: "Isotonic", color: colors.accent },
    { text: "Linear", color: colors.alert, dash },
    { text: "Perfect calibration", color: colors.guide },
  ];
  const titles = { xTitle: "Forecast", yTitle: "Recalibrated forecast" };
  const height = (width: number): number => Math.min(width, 340);
  return figure(
    {
      name: "reliability",
      title: "Reliability diagram",
      description:
        "The best non-decreasing recalibration of each forecast, and the best straight line. A calibrated forecast " +
        "follows the diagonal. Where the steps leave the straight line, the linear decomposition misses something, " +
        `though steps that rest on few rows are noisy.${omissionNote(curves.length, result.forecasts.length)}`,
      values: curves
        .map(
          ({ name, mcb, isotonic }) =>
            `${name}: isotonic MCB ${formatNumber(isotonic.mcb.estimate)}, linear MCB ${formatNumber(mcb.estimate)}.`,
        )
        .join(" "),
    },
    canvas.width,
    [legend(key, canvas.width), panels(list, canvas, { x: axis, y: axis, ...titles, height, grid: "none" })],
  );
}

function curvePoints({ steps, line }: IsotonicDecomposition, slices: number): { steps: Point[]; line: Point[] } {
  const x = steps.flatMap(({ from, to }) => [from, to]);
  const y = steps.flatMap(({ value }) => [value, value]);
  return { steps: thinLine(x, y, slices), line: extent(x).map((end) => [end, line.intercept + line.slope * end]) };
}
