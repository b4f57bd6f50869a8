import { coefficients, orthonormalize, Workspace } from "@sdi/linalg";
import { checkLoss, gpl } from "@sdi/scores";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bestConstant, minimizeScore, quantileRegression } from "../src/index.js";
import { quantileRegressionLp } from "../src/lp.js";
import { edgeDescent } from "../src/quantile/edge-descent.js";
import { gridSearch, lineThrough, seeds, series, total, uniforms } from "./fixtures.js";

const RUNS = Number(process.env.SDI_RUNS ?? 1);

/** Each kind gives k regressors and an outcome. */
const kinds = {
  continuous: (u, n, k) => {
    const x = Array.from({ length: k }, () => series(n, u));
    return [x, series(n, (t) => (x[0]?.[t] ?? 0) + Math.tan(3 * u() - 1.5) * (1 + (x[0]?.[t] ?? 0)))];
  },
  counts: (u, n, k) => [
    Array.from({ length: k }, () => series(n, () => Math.floor(3 * u()))),
    series(n, () => Math.floor(4 * u() ** 2)),
  ],
  "mostly on one plane": (u, n, k) => {
    const x = Array.from({ length: k }, () => series(n, () => Math.floor(20 * u()) / 10));
    return [x, series(n, (t) => x.reduce((sum, column) => sum + 0.3 * column[t], 0.1) + (u() < 0.7 ? 0 : u() - 0.5))];
  },
  "repeated rows": (u, n, k) => {
    const [x, y] = kinds.continuous(u, 7, k);
    const rows = series(n, () => Math.floor(7 * u()));
    return [x.map((column) => rows.map((t) => column[t])), rows.map((t) => y[t])];
  },
  "long stretches": (u, n, k) => [
    Array.from({ length: k }, (_, j) => series(n, (t) => Math.sin(Math.floor((t * (3 + j)) / n) + j))),
    series(n, () => Math.round(20 * u()) / 7),
  ],
  "rare dummies": (u, n, k) => [Array.from({ length: k }, () => series(n, () => Number(u() < 3 / n))), series(n, u)],
};

const problems = (sizes) =>
  fc
    .record({
      seed: seeds,
      kind: fc.constantFrom(...Object.keys(kinds)),
      n: sizes,
      k: fc.integer({ min: 0, max: 5 }),
      alpha: fc.constantFrom(0.001, 0.05, 0.25, 0.5, 0.75, 0.99),
      weighted: fc.boolean(),
    })
    .map((spec) => {
      const u = uniforms(spec.seed);
      const [x, y] = kinds[spec.kind](u, spec.n, spec.k);
      const weights = spec.weighted ? series(spec.n, () => 1 + Math.floor(3 * u())) : undefined;
      return {
        ...spec,
        x,
        y,
        weights,
        basis: orthonormalize(x, spec.n),
        [fc.toStringMethod]: () => JSON.stringify(spec),
      };
    });

describe("quantileRegression", () => {
  it("agrees with R's quantreg on a weighted fit", () => {
    const [x, z] = [series(120, (t) => (((t + 1) * 37) % 101) + (t + 1) / 1000), series(120, (t) => Math.cos(t + 1))];
    const y = series(120, (t) => x[t] / 50 + Math.sin((t + 1) ** 2));
    const basis = orthonormalize([x, z], 120);
    const found = coefficients(
      basis,
      quantileRegression(basis, y, 0.3, { weights: series(120, (t) => 1 + ((t + 1) % 3)) }),
    );
    [-0.24460908840064713, 0.01408265781790758, -0.01143303294142495].forEach((value, j) => {
      expect(found[j]).toBeCloseTo(value, 12);
    });
  });

  it("reaches the objective of a general LP solver, at a vertex", () => {
    const property = fc.property(problems(fc.integer({ min: 8, max: 60 })), ({ basis, y, alpha, weights }) => {
      const fitted = quantileRegression(basis, y, alpha, { weights });
      const [ours, theirs] = [fitted, quantileRegressionLp(basis, y, alpha, { weights })].map((f) =>
        total(checkLoss(alpha), f, y, weights),
      );
      expect(ours).toBeLessThanOrEqual(theirs * (1 + 1e-10) + 1e-12);
      expect(ours).toBeGreaterThanOrEqual(theirs * (1 - 1e-6) - 1e-7);
      expect(fitted.filter((value, t) => value === y[t]).length).toBeGreaterThanOrEqual(basis.columns.length);
    });
    fc.assert(property, { seed: 1, numRuns: 400 * RUNS });
  });

  it("loses nothing by reducing the rows of a long sample", () => {
    const property = fc.property(problems(fc.integer({ min: 300, max: 5000 })), ({ basis, y, alpha, weights }) => {
      const { columns } = basis;
      const zeros = columns.map(() => 0);
      const { theta } = edgeDescent(
        { columns, y, alpha, weights: weights ?? columns[0], tilt: zeros, flat: 1e-10, workspace: new Workspace() },
        zeros,
      );
      const direct = y.map((_, t) => columns.reduce((sum, column, j) => sum + column[t] * theta[j], 0));
      const [reduced, full] = [quantileRegression(basis, y, alpha, { weights }), direct].map((f) =>
        total(checkLoss(alpha), f, y, weights),
      );
      expect(Math.abs(reduced - full)).toBeLessThanOrEqual(1e-10 * full + 1e-10);
    });
    fc.assert(property, { seed: 2, numRuns: 200 * RUNS });
  });

  it("picks the same one of many solutions in any units and from any start", () => {
    const property = fc.property(
      problems(fc.constantFrom(12, 40, 100, 1000)),
      fc.constantFrom(1e-9, 0.7, 1e9),
      ({ basis, x, y, alpha }, unit) => {
        const scale = (column) => column.map((value) => value * unit);
        const plain = quantileRegression(basis, y, alpha);
        const scaled = quantileRegression(orthonormalize(x.map(scale), y.length), scale(y), alpha, { start: scale(y) });
        expect(plain.reduce((most, value, t) => Math.max(most, Math.abs(value - scaled[t] / unit)), 0)).toBeLessThan(
          1e-8,
        );
      },
    );
    fc.assert(property, { seed: 3, numRuns: 400 * RUNS });
  });

  it("refuses a weight that is not positive", () => {
    const y = series(9, Math.sin);
    expect(() => quantileRegression(orthonormalize([], 9), y, 0.5, { weights: y })).toThrow(/positive/);
  });
});

it("fits a GPL score with g = log as well as a brute-force search", () => {
  const property = fc.property(
    seeds,
    fc.integer({ min: 8, max: 20 }),
    fc.constantFrom(0.1, 0.5, 0.9),
    (seed, n, alpha) => {
      const u = uniforms(seed);
      const x = series(n, () => 1 + 4 * u());
      const y = x.map((value) => value * Math.exp(u() + u() - 1));
      const score = gpl({ alpha, g: Math.log, derivative: (value) => 1 / value, domain: [0, Infinity] });
      const line = lineThrough(x);
      const searched = gridSearch((a, b) => total(score, line(a, b), y), 0.01, 20);
      const { fitted, status } = minimizeScore(orthonormalize([x], n), y, score, [
        x,
        series(n, () => bestConstant(y, score)),
      ]);
      expect(status).toBe("converged");
      expect(total(score, fitted, y)).toBeLessThanOrEqual(searched * (1 + 1e-8));
    },
  );
  fc.assert(property, { seed: 4, numRuns: 30 * RUNS });
});
