import { seededRandom } from "@sdi/core";
import { compare } from "@sdi/inference";
import { linearDesign, paperDesigns } from "@sdi/simulate";
import { describe, expect, it } from "vitest";

const own = { outcome: [0.5, -0.3], first: { slopes: [0.8, 0] }, second: { intercept: -0.3, slopes: [0.2, -0.6] } };

describe("population values", () => {
  const designs = [
    ...paperDesigns("mean", { k: 0.4 }),
    ...paperDesigns("quantile", { k: 0.8, alpha: [0.05, 0.5] }),
    linearDesign({ ...own, persistence: 0.8 }, { name: "persistent" }),
    linearDesign({ ...own, persistence: -0.5, alpha: 0.9 }, { name: "upper tail" }),
    linearDesign({ ...own, first: { intercept: 0.4, slopes: [0, 0] } }, { name: "constant" }),
  ];

  // The estimates come from regressions on the sample, which know nothing of the closed forms.
  it.each(designs.map((design) => [design.name, design.coefficients.alpha ?? "mean", design] as const))(
    "of %s (%s) are what a long sample gives",
    (name, _, { generate, options, population }) => {
      const n = 100_000;
      const { forecasts, unc } = compare(generate(seededRandom(1, name), n), options);
      const [first, second] = forecasts;
      const estimates = { mcb1: first.mcb, dsc1: first.dsc, mcb2: second.mcb, dsc2: second.dsc, unc };
      for (const [key, { estimate, standardError }] of Object.entries(estimates)) {
        // A component that is zero is estimated as a χ² over n.
        const margin = population[key] === 0 ? 20 / n : 4 * standardError;
        expect(Math.abs(estimate - population[key]), key).toBeLessThan(margin);
      }
    },
  );

  it("match a case worked by hand", () => {
    // With unit signals y = 2V + ε has variance 5, of which V explains 4, and 1 + V misses 2V by a mean square of 2.
    const forecast = { intercept: 1, slopes: [1] };
    const { population } = linearDesign({ outcome: [2], first: forecast, second: { slopes: [2] }, persistence: 0 });
    expect(population).toEqual({ mcb1: expect.closeTo(2, 12), dsc1: 4, mcb2: 0, dsc2: 4, unc: 5 });
  });
});

describe("the paper's designs", () => {
  it("make 132 cells for means and 420 for quantiles", () => {
    expect([paperDesigns("mean").length, paperDesigns("quantile").length]).toEqual([132, 420]);
    expect(paperDesigns(["mean-1a", "mean"], { k: [0.1, 0.1] })).toHaveLength(12);
  });

  it.each([
    ["mcb", ["mean-1a", "mean-1b", "quantile-1", "quantile-5"]],
    ["dsc", ["mean-4a", "mean-4b", "quantile-4"]],
  ])("have equal %s where the paper says so", (component, names) => {
    for (const { population } of paperDesigns(names)) {
      expect(population[`${component}1`]).toBeCloseTo(population[`${component}2`], 12);
    }
  });

  it("take the larger root for ξ₀", () => {
    for (const { coefficients, population } of paperDesigns("quantile-5")) {
      const second = { ...coefficients.second, intercept: (coefficients.second.intercept ?? 0) + 0.001 };
      expect(linearDesign({ ...coefficients, second }).population.mcb2).toBeGreaterThan(population.mcb2);
    }
    // At k = 0 the two forecasts have one distribution, so ξ₀ = δ₀.
    expect(paperDesigns("quantile-5", { k: 0, alpha: 0.1 })[0].coefficients.second.intercept).toBeCloseTo(0.5, 12);
  });
});

it("draws stationary signals from the first row on", () => {
  const { generate } = linearDesign({ ...own, first: { slopes: [1, 0] }, persistence: 0.9 });
  const random = seededRandom(1);
  const starts = Array.from({ length: 4000 }, () => generate(random, 8).forecasts.first[0]);
  const variance = starts.reduce((sum, x) => sum + x * x, 0) / starts.length;
  expect(variance * (1 - 0.9 ** 2)).toBeCloseTo(1, 1);
});

it.each([
  [() => paperDesigns("mean-7"), /unknown design "mean-7".*mean-1a/],
  [() => paperDesigns("constructor"), /unknown design/],
  [() => paperDesigns("mean", { alpha: 0.05 }), /alpha is for the quantile designs/],
  [() => paperDesigns("quantile", { alpha: 5 }), /write 0.05/],
  [() => paperDesigns("mean", { k: -1 }), /k must be from 0/],
  [() => paperDesigns("mean", { k: [] }), /at least one value/],
  [() => paperDesigns("quantile-5", { k: 0, alpha: 0.05, n: 50 }), /unknown option "n"/],
  [() => linearDesign({ ...own, outcome: [1] }), /first forecast needs as many slopes.*1, got 2/],
  [() => linearDesign({ ...own, second: undefined }), /second forecast needs a list/],
  [() => linearDesign({ ...own, outcome: [1, Number.NaN] }), /slope 2 of the outcome/],
  [() => linearDesign({ ...own, persistence: 1 }), /persistence must be/],
])("refuses a wrong design (%#)", (call, message) => {
  expect(call).toThrow(message);
});
