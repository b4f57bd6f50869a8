import { checkLoss, qlike } from "@sdi/scores";
import { addTallies, linearDesign, paperDesigns, planCells, runReplications, simulate, summarize } from "@sdi/simulate";
import { describe, expect, it } from "vitest";

const normals = (random, n) => Float64Array.from({ length: n }, random.normal);

describe("the same seed", () => {
  const options = { n: 60, replications: 40 };
  const designs = paperDesigns(["mean-2b", "quantile-5"], { k: [0, 0.3], alpha: 0.1 });

  it("gives a cell alone what it gives the cell among others", () => {
    const all = simulate(designs, { ...options, n: [30, 60], method: ["refined", "standard"] });
    expect(simulate(designs[3], options).cells).toEqual([all.cells.at(-1)]);
  });

  it("gives the same text however the replications are cut", () => {
    const [cell] = planCells(designs[3], options);
    const parts = [runReplications(cell, 33, 40), runReplications(cell, 0, 1), runReplications(cell, 1, 33)];
    const pooled = summarize([{ ...cell, tally: parts.reduce(addTallies) }]);
    expect(JSON.stringify(pooled)).toBe(JSON.stringify(simulate(designs[3], options)));
    expect(() => summarize([{ ...cell, tally: parts[0] }])).toThrow(/has 40 replications, but its tally has 7/);
  });

  it("shows every method the same samples, and another seed others", () => {
    const firstValues = (more) => {
      const seen = [];
      const generate = (random, n) => {
        const sample = designs[0].generate(random, n);
        seen.push(sample.outcome[0]);
        return sample;
      };
      simulate({ name: "spy", generate }, { ...options, ...more });
      return seen;
    };
    for (const method of ["refined", "robust"]) expect(firstValues({ method })).toEqual(firstValues({}));
    expect(new Set([...firstValues({ seed: 2 }), ...firstValues({})]).size).toBe(80);
  });
});

it("finds the size, power and coverage that theory gives a t test", () => {
  // Forecasts of ½ and −½ differ in squared error by −2y, so the test of equal scores is the t test of y's mean.
  // At a mean of 1.96/√n it rejects half the time at the 5% level.
  const n = 200;
  const design = (mean) => ({
    name: `mean ${mean}`,
    generate: (random) => ({
      outcome: normals(random, n).map((error) => mean + error),
      forecasts: { up: new Float64Array(n).fill(0.5), down: new Float64Array(n).fill(-0.5) },
    }),
    population: { mcb1: (0.5 - mean) ** 2, dsc1: 0, mcb2: (0.5 + mean) ** 2, dsc2: 0 },
  });
  const { cells } = simulate([design(0), design(1.96 / Math.sqrt(n))], { n, replications: 1500, significance: 0.05 });
  for (const [i, rate] of [0.05, 0.5].entries()) {
    const error = Math.sqrt((rate * (1 - rate)) / 1500);
    expect(Math.abs(cells[i].rejectionRate.score - rate)).toBeLessThan(3 * error);
    expect(cells[i].standardError.score / error).toBeCloseTo(1, 0);
    expect(Math.abs(cells[i].coverage.score - 0.95)).toBeLessThan(0.017);
    // The bandwidth warning compares two estimates, so independent data set it off now and then.
    const { "short-bandwidth": falseAlarms = 0, ...others } = cells[i].warningRate;
    expect(falseAlarms).toBeLessThan(0.01);
    expect(others).toEqual({ "constant-forecast": 1 });
  }
});

it("gives the refined method more power near the boundary than the paper's 15%", () => {
  const [standard, refined] = simulate(paperDesigns("mean-2b", { k: 0.15 }), { method: ["standard", "refined"] }).cells;
  expect(Math.abs(standard.rejectionRate.mcb - 0.15)).toBeLessThan(0.02);
  expect(refined.rejectionRate.mcb).toBeGreaterThanOrEqual(0.25);
});

it("finds that the robust method holds its level where a forecast misses a slow signal", () => {
  const partial = { first: { slopes: [0.1, 0] }, second: { slopes: [0, 0.1] } };
  const design = linearDesign({ outcome: [0.1, 0.1], ...partial, persistence: 0.95 });
  const options = { method: ["standard", "robust"], replications: 400, significance: 0.05 };
  const [standard, robust] = simulate(design, options).cells;
  expect(robust.population.mcb1).toBe(0);
  expect(standard.rejectionRate.mcb1).toBeGreaterThan(0.2);
  expect(robust.rejectionRate.mcb1).toBeLessThan(0.12);
});

describe("replications without a p-value", () => {
  // Outcomes that are nearly all zero have no density at their median, and the forecasts are far off otherwise.
  const sometimesTied = (share) => {
    const drawn = { tied: 0 };
    const generate = (random, n) => {
      const tied = random.uniform() < share;
      drawn.tied += Number(tied);
      const outcome = normals(random, n).map((y, t) => (tied && t > 0 ? 0 : y));
      const far = () => normals(random, n).map((x) => x + 10);
      return { outcome, forecasts: { a: far(), b: far() } };
    };
    const result = simulate(
      { name: "tied", generate, options: { score: checkLoss(0.5) } },
      { n: 100, replications: 50 },
    );
    return { ...result, ...drawn };
  };

  it("are counted, and left out of the rate", () => {
    const { cells, warnings, tied } = sometimesTied(0.4);
    expect(tied).toBeGreaterThan(10);
    expect(cells[0]).toMatchObject({ alpha: 0.5, unavailable: { score: 0, mcb1: tied }, rejectionRate: { mcb1: 1 } });
    expect(warnings).toEqual([{ code: "test-unavailable", message: expect.stringContaining(`${tied} at most`) }]);
  });

  it("leave no rate if they are all there is", () => {
    const [cell] = sometimesTied(1).cells;
    expect(cell).toMatchObject({ rejectionRate: { mcb1: null }, standardError: { mcb1: null }, coverage: null });
  });
});

describe("a wrong call", () => {
  const [good] = paperDesigns("mean-1a", { k: 0 });
  const one = (random, n) => ({ outcome: normals(random, n), forecasts: { a: normals(random, n) } });

  it.each([
    ["mean-2b", {}, /use paperDesigns/],
    [good, { n: 7 }, /n must be a whole number from 8/],
    [good, { replications: 0 }, /replications must be/],
    [good, { replications: 1e11 }, /replications must be a whole number from 1 to 1000000000/],
    [good, { significance: 10 }, /write 0.1/],
    [good, { method: "best" }, /method must be one of/],
    [good, { level: 0.9 }, /unknown option "level"/],
    [{ ...good, score: qlike() }, {}, /unknown option "score"/],
    [{ ...good, options: { baseline: "first" } }, {}, /unknown option "baseline"/],
    [{ ...good, population: { mcb1: 0 } }, {}, /population.dsc1/],
    [{ name: "one", generate: one }, {}, /design "one", replication 1: .*500 rows and 2 forecasts, got 500 and 1/],
    [{ ...good, generate: (random) => good.generate(random, 99) }, {}, /got 99 and 2/],
    [{ ...good, options: { score: qlike() } }, {}, /design "mean-1a" at k = 0, replication 1: the outcome/],
  ])("is refused with its cause (%#)", (design, options, message) => {
    expect(() => simulate(design, options)).toThrow(message);
  });
});
