import { formatSimulation } from "@sdi/report";
import { simulationFigures } from "@sdi/report/figures";
import { paperDesigns, simulate } from "@sdi/simulate";
import { expect, it } from "vitest";

const run = (names, grid, options = {}) => simulate(paperDesigns(names, grid), { n: 60, replications: 8, ...options });

it("stars the true hypotheses, and no others", () => {
  // In mean-2b the forecasts always share their DSC, and only the second becomes miscalibrated.
  const rows = formatSimulation(run("mean-2b", { k: [0, 0.5] })).match(/^standard +\d.*/gm);
  const stars = rows.map((row) =>
    row
      .split(/ +/)
      .slice(3)
      .map((rate) => Number(rate.startsWith("*")))
      .join(""),
  );
  expect(stars).toEqual(["1111010", "0011000"]);
});

it("shows how many replications gave no p-value", () => {
  const [cell] = run("mean-2b", { k: 0 }).cells;
  const lost = {
    ...cell,
    unavailable: { ...cell.unavailable, dsc1: 8 },
    rejectionRate: { ...cell.rejectionRate, dsc1: null },
  };
  const result = { cells: [lost], warnings: [] };
  expect(formatSimulation(result)).toMatch(/n\/a[\s\S]*no p-value[\s\S]*60 +0 +0 +0 +0 +8 +0 +0/);
  expect(formatSimulation(result, { format: "csv" })).toMatch(/,dsc1,[\d.]+,,[\d.]+,8,/);
  expect(formatSimulation({ cells: [cell], warnings: [] })).not.toContain("no p-value");
});

it.each([
  [run("mean-2b", { k: 0.1 }), ["rejection-rates"]],
  [run("mean-2b", { k: 0.1 }, { n: [20, 200], method: ["standard", "refined"] }), ["rejection-rates"]],
  [run("mean", { k: [0, 0.1] }), ["rejection-rates", "population"]],
  [run("quantile-5", { k: [0, 1] }), ["rejection-rates", "population", "intercept"]],
  [{ cells: [], warnings: [] }, []],
])("draws the figures that the cells allow (%#)", (result, names) => {
  const figures = simulationFigures(result);
  expect(figures.map(({ name }) => name)).toEqual(names);
  for (const { svg } of figures) expect(svg).not.toMatch(/NaN|undefined|Infinity/);
});

it("keeps a design's name as text", () => {
  const [design] = paperDesigns("mean-2b", { k: 0 });
  const result = simulate({ ...design, name: "=<b>&_" }, { n: 20, replications: 2 });
  expect(simulationFigures(result)[0].svg).toContain("&lt;b&gt;&amp;_");
  expect(formatSimulation(result, { format: "latex" })).toContain("\\&\\_");
  expect(formatSimulation(result, { format: "csv" })).toContain("\n'=<b>");
});
