import { readFileSync } from "node:fs";
import { seededRandom } from "@sdi/core";
import { compare } from "@sdi/inference";
import { expect, it } from "vitest";
import { fromCsv } from "../studies/validity/grid.js";
import { longMemorySignal } from "../studies/validity/signals.js";
import { summaryTable } from "../studies/validity/summary.js";
import { design, pairs } from "../studies/validity/world.js";
import { worlds } from "../studies/validity/worlds.js";

// A mean of long-memory data converges too slowly for this check. Its values are those of QLIKE, given the test below.
const designs = worlds
  .filter(({ name }) => name !== "Long memory")
  .flatMap((world) => pairs.map((pair) => design(world, pair)));

// Every size and coverage in docs/validity.md is judged against these values.
it.each(designs)(
  "the population values of $name are what a long sample gives",
  ({ name, generate, options, population }) => {
    const n = 100_000;
    // The signals have a longer memory than the default bandwidth finds.
    const [first, second] = compare(generate(seededRandom(1, name), n), { ...options, bandwidth: 200 }).forecasts;
    const estimates = { mcb1: first.mcb, dsc1: first.dsc, mcb2: second.mcb, dsc2: second.dsc };
    for (const [key, { estimate, standardError, pValue }] of Object.entries(estimates)) {
      if (population[key] === 0) expect(pValue, key).toBeGreaterThan(0.001);
      else expect(Math.abs(estimate - population[key]), key).toBeLessThan(4 * standardError);
    }
  },
);

it("the long-memory signal has variance one, and the autocorrelations of fractional noise", () => {
  const random = seededRandom(1, "long memory");
  const draws = Array.from({ length: 20_000 }, () => longMemorySignal(random, 16, 0.4));
  // Γ(lag + d) Γ(1 − d) / (Γ(lag + 1 − d) Γ(d)), from R. The simulation error is at most 0.01.
  for (const [lag, expected] of [
    [0, 1],
    [1, 0.6667],
    [15, 0.3906],
  ]) {
    const covariance = draws.reduce((total, series) => total + series[0] * series[lag], 0) / draws.length;
    expect(Math.abs(covariance - expected)).toBeLessThan(0.03);
  }
});

it("the table in docs/validity.md is the one that the grid gives", () => {
  const read = (name) => readFileSync(new URL(`../../docs/${name}`, import.meta.url), "utf8");
  expect(read("validity.md")).toContain(summaryTable(fromCsv(read("validity.csv"))).trim());
});

it.each([
  ["Worst size", ({ measure }) => measure === "size"],
  ["the true model", ({ forecasts, of }) => forecasts === "true and understated" && of === "dsc1"],
  ["by a quarter", ({ forecasts, of }) => forecasts === "true and understated" && of === "mcb2"],
  ["as it should be", ({ forecasts, of }) => forecasts === "true and shallow ES" && of === "mcb2"],
])("the rates for Expected Shortfall in docs/validity.md are those of the grid: %s", (label, isMeant) => {
  const read = (name) => readFileSync(new URL(`../../docs/${name}`, import.meta.url), "utf8");
  const rates = fromCsv(read("validity.csv")).filter((row) => row.study === "shortfall" && isMeant(row));
  const highest = (data, n) =>
    Math.max(...rates.filter((row) => row.data === data && row.n === n).map((row) => (100 * row.count) / row.samples));
  const cells = ["GARCH normal", "GARCH t5"].map((data) =>
    [500, 1500, 3000].map((n) => Math.round(highest(data, n))).join(", "),
  );
  expect(read("validity.md")).toContain(`${label} | ${cells.join(" | ")} |`);
});

it("the tables of conditional tests, repeated looks and skewed intervals are those of the grid", () => {
  const read = (name) => readFileSync(new URL(`../../docs/${name}`, import.meta.url), "utf8");
  const [page, grid] = [read("validity.md"), fromCsv(read("validity.csv"))];
  const rates = (wanted) =>
    grid
      .filter((row) => Object.entries(wanted).every(([column, value]) => row[column] === value))
      .map(({ count, samples }) => Math.round((100 * count) / samples));
  for (const data of ["Normal", "Overlap", "Slow", "VaR 5%", "QLIKE"]) {
    const [size, power] = ["size", "power"].map((measure) =>
      rates({ study: "depends on", data, n: 500, measure, of: "pValue" }).slice(0, 3).join(", "),
    );
    const [everLooking, , found, foundAtTheEnd] = rates({ study: "monitor", data });
    expect(page).toContain(`| ${[data, size, power, everLooking, found, foundAtTheEnd].join(" | ")} |`);
  }
  for (const data of ["Normal", "Student", "Overlap", "VaR 5%", "QLIKE"]) {
    const cell = (of, n) => {
      const [usual, skewed] = rates({ study: "intervals", data, n, of });
      return `${skewed} (${usual})`;
    };
    expect(page).toContain(
      `| ${[data, cell("score", 150), cell("score", 500), cell("dsc", 150), cell("dsc", 500)].join(" | ")} |`,
    );
  }
});
