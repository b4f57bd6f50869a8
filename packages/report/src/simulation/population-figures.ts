import type { SimulationCell } from "@sdi/simulate";
import { extent, linearAxis } from "../svg/axis.js";
import { type Canvas, type Figure, figure } from "../svg/figure.js";
import { legend } from "../svg/legend.js";
import { panels } from "../svg/panels.js";
import { seriesStyle } from "../svg/theme.js";
import { acrossAxis, type Curve, columnsFor, curveMarks, upAxis } from "./curves.js";
import { groupCells, varies } from "./group-cells.js";

/** The true MCB and DSC of both forecasts against k. Each α has an axis of its own, as the scores differ in size. */
export function populationFigures(all: readonly SimulationCell[], canvas: Canvas): Figure[] {
  const cells = all.filter(({ k, population }) => k !== null && population !== null);
  if (!varies(cells, "k")) return [];
  const curves = (["mcb", "dsc"] as const).flatMap((component, i) =>
    ([1, 2] as const).map(
      (forecast): Curve => ({
        ...seriesStyle(i + 1),
        dash: seriesStyle(forecast - 1).dash,
        text: `${component.toUpperCase()} of forecast ${forecast}`,
        value: ({ population }) => population?.[`${component}${forecast}`],
      }),
    ),
  );
  const rows = groupCells(cells, ({ alpha }) => (alpha === null ? "" : `, α = ${alpha}`)).map(([level, row]) => {
    const list = groupCells(row, ({ design }) => design + level).map(([title, group]) => ({
      title,
      marks: curveMarks(curves, group, "k"),
    }));
    const axes = { x: acrossAxis(cells, "k"), y: upAxis(curves, row), xTitle: "k", yTitle: "Population value" };
    return panels(list, canvas, { ...axes, columns: columnsFor(list.length, canvas) });
  });
  const description = "The true MCB and DSC against k. Where two curves of a colour coincide, the forecasts are equal.";
  return [
    figure({ name: "population", title: "Population MCB and DSC", description }, canvas.width, [
      legend(curves, canvas.width),
      ...rows,
    ]),
  ];
}

/** The intercept ξ₀ that the paper's design quantile-5 solves for, against k. */
export function interceptFigures(all: readonly SimulationCell[], canvas: Canvas): Figure[] {
  const cells = all.filter(({ design, coefficients }) => design === "quantile-5" && coefficients !== null);
  if (!varies(cells, "k")) return [];
  const intercept = ({ coefficients }: SimulationCell): number => coefficients?.second.intercept ?? 0;
  const curves = [...new Set(cells.map(({ alpha }) => alpha))].map(
    (alpha, i): Curve => ({
      ...seriesStyle(i),
      text: `α = ${alpha}`,
      value: (cell) => (cell.alpha === alpha ? intercept(cell) : null),
    }),
  );
  const about = {
    name: "intercept",
    title: "The intercept of design quantile-5",
    description: "The intercept ξ₀ that gives the second forecast the same MCB as the first, against k.",
  };
  const axes = { x: acrossAxis(cells, "k"), y: linearAxis(extent(cells.map(intercept))), xTitle: "k", yTitle: "ξ₀" };
  const plot = panels([{ marks: curveMarks(curves, cells, "k") }], canvas, { ...axes, height: () => 300 });
  return [figure(about, canvas.width, [legend(curves, canvas.width), plot])];
}
