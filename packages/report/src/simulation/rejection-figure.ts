import type { SimulationCell } from "@sdi/simulate";
import { type Canvas, type Figure, figure } from "../svg/figure.js";
import { legend } from "../svg/legend.js";
import { horizontal } from "../svg/marks.js";
import { panels } from "../svg/panels.js";
import { colors, seriesStyle } from "../svg/theme.js";
import { formatCount, formatPercent } from "../text/numbers.js";
import { listOf } from "../text/phrases.js";
import { acrossAxis, type Curve, columnsFor, curveMarks, upAxis } from "./curves.js";
import { groupCells, varies } from "./group-cells.js";
import { hypotheses, type TestKey } from "./test-names.js";

/** Rejection rates against k, or against n where k is fixed, with a panel for each design. */
export function rejectionFigure(cells: readonly SimulationCell[], tests: readonly TestKey[], canvas: Canvas): Figure {
  const across = varies(cells, "k") && cells.every(({ k }) => k !== null) ? "k" : "n";
  const curves = rateCurves(cells, tests);
  const levels = [...new Set(cells.map(({ significance }) => significance))];
  const panelTitle = ({ design, alpha, k, n }: SimulationCell): string =>
    [
      design,
      ...(alpha === null ? [] : [`α = ${alpha}`]),
      ...(across === "n" && k !== null ? [`k = ${k}`] : []),
      ...(across === "k" && varies(cells, "n") ? [`n = ${formatCount(n)}`] : []),
    ].join(", ");
  const list = groupCells(cells, panelTitle).map(([title, group]) => ({
    title,
    marks: [horizontal(group[0].significance, { color: colors.data, width: 1 }), ...curveMarks(curves, group, across)],
  }));
  const level = listOf(levels.map(formatPercent));
  const about = {
    name: "rejection-rates",
    title: "Rejection rates",
    description:
      `How often each test rejects at the ${level} level, against ${across}. Where its hypothesis is true, a test ` +
      "should stay at or below the grey line; where it is false, higher is better.",
  };
  const axes = { x: acrossAxis(cells, across), y: upAxis(curves, cells, levels), xTitle: across };
  return figure(about, canvas.width, [
    legend([...curves, { text: `${level} level`, color: colors.data }], canvas.width),
    panels(list, canvas, { ...axes, yTitle: "Rejection rate", columns: columnsFor(list.length, canvas) }),
  ]);
}

/** Colour and symbol tell the tests apart, and a dash the second method. */
function rateCurves(cells: readonly SimulationCell[], tests: readonly TestKey[]): Curve[] {
  const methods = [...new Set(cells.map(({ method }) => method))];
  return tests.flatMap((test, i) =>
    methods.map((method, j) => ({
      ...seriesStyle(tests.length === 1 ? j : i),
      dash: seriesStyle(j).dash,
      text: `${hypotheses[test]}, ${method}`,
      value: (cell) => (cell.method === method ? cell.rejectionRate[test] : null),
    })),
  );
}
