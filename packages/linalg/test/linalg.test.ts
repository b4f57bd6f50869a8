import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as la from "../src/index.js";

const column = (...values) => Float64Array.from(values);
const series = (n, f) => Float64Array.from({ length: n }, (_, t) => f(t));

describe("orthonormalize", () => {
  const x = series(50, (t) => Math.sin(t));
  const z = series(50, (t) => Math.cos(t * t));

  it("stays orthonormal when regressors are nearly collinear", () => {
    const { columns, kept } = la.orthonormalize([x, la.addScaled(x, 1e-8, z)], 50);
    expect(kept).toEqual([true, true]);
    for (const [i, row] of la.crossProducts(columns).entries()) {
      for (const [j, value] of row.entries()) expect(value).toBeCloseTo(i === j ? 1 : 0, 14);
    }
  });

  it.each([1e-9, 1, 1e9])("leaves out constants and affine copies in units of %d", (unit) => {
    const given = [x.map(() => 0.3), x, x.map((v) => 1e6 - 3 * v), z].map((c) => c.map((v) => v * unit));
    expect(la.orthonormalize(given, 50).kept).toEqual([false, true, false, true]);
  });

  it("leaves out a copy of a regressor whose high level has cost it digits", () => {
    expect(la.orthonormalize([x.map((v) => v + 1e9), x], 50).kept).toEqual([true, false]);
  });

  it.each([undefined, series(50, (t) => (t % 2 ? 0.5 : 1.5))])("gives back the coefficients of a line", (weights) => {
    const basis = la.orthonormalize([x, x, z], 50, weights);
    const found = la.coefficients(
      basis,
      series(50, (t) => 7 - 2 * x[t] + 3 * z[t]),
    );
    for (const [j, value] of [7, -2, 0, 3].entries()) expect(found[j]).toBeCloseTo(value, 12);
  });
});

describe("small matrices", () => {
  const matrix = [
    [4, 2, 0],
    [2, 5, 3],
    [0, 3, 9],
  ];
  const times = (a, x) => a.map((row) => row.reduce((sum, value, j) => sum + value * x[j], 0));

  it("solves by Cholesky", () => {
    const solved = la.choleskySolve(la.cholesky(matrix), times(matrix, [1, -2, 3]));
    for (const [j, value] of [1, -2, 3].entries()) expect(solved[j]).toBeCloseTo(value, 13);
  });

  it("finds no factor for a singular or indefinite matrix, in any units", () => {
    expect(
      la.cholesky([
        [1e-20, 1],
        [1, 1e20],
      ]),
    ).toBeNull();
    expect(
      la.cholesky([
        [1, 2],
        [2, 1],
      ]),
    ).toBeNull();
    expect(
      la.cholesky([
        [1e-40, 0],
        [0, 1],
      ]),
    ).not.toBeNull();
  });

  it("inverts a matrix that needs pivoting", () => {
    const skew = [
      [0, 2, 1],
      [1, 0, 0],
      [3, 1, 7],
    ];
    const back = times(la.invert(skew), times(skew, [1, -2, 3]));
    for (const [j, value] of [1, -2, 3].entries()) expect(back[j]).toBeCloseTo(value, 13);
    expect(
      la.invert([
        [1, 2],
        [2, 4],
      ]),
    ).toBeNull();
  });

  it.each([1, 2, 3, 8, 51])("has the eigenvalues of the second difference at size %d, in tiny units", (size) => {
    const matrix = la.symmetric(size, (i, j) => 1e-18 * ([2, -1][i - j] ?? 0));
    const found = la.eigenvalues(matrix).sort((a, b) => a - b);
    expect(found).toHaveLength(size);
    for (const [i, value] of found.entries()) {
      expect(value * 1e18).toBeCloseTo(2 - 2 * Math.cos(((i + 1) * Math.PI) / (size + 1)), 13);
    }
  });
});

describe("summaries", () => {
  it("selects what sorting gives", () => {
    const property = fc.property(
      fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 200 }),
      fc.nat(),
      (list, pick) => {
        const values = Float64Array.from(list);
        const position = pick % list.length;
        expect(la.orderStatistic(values, position)).toBe(values.toSorted()[position]);
        expect([...values]).toEqual(list);
      },
    );
    fc.assert(property, { seed: 1 });
  });

  it("takes 100 × 0.07 as 7", () => {
    const values = series(100, (t) => 100 - t);
    expect([0.07, 0.0701, 1e-9, 0.999].map((alpha) => la.lowerQuantile(values, alpha))).toEqual([7, 8, 1, 100]);
  });

  it("gives a constant as its own mean", () => expect(la.mean(series(1001, () => 0.1))).toBe(0.1));
});

describe("scratch memory", () => {
  it("is zeroed, never shared between live columns, and not used outside a scope", () => {
    const lasting = la.allocate(4).fill(9);
    la.withScratch(() => {
      const outer = la.allocate(4).fill(1);
      expect(() =>
        la.withScratch(() => {
          la.allocate(4).fill(2);
          throw new Error("stop");
        }),
      ).toThrow("stop");
      expect([...la.allocate(4)]).toEqual([0, 0, 0, 0]);
      expect([...outer]).toEqual([1, 1, 1, 1]);
    });
    expect([...lasting]).toEqual([9, 9, 9, 9]);
    expect(la.allocate(4).buffer.byteLength).toBe(32);
  });
});

describe("checks", () => {
  it.each([null, undefined, "", "3", Number.NaN, Number.NEGATIVE_INFINITY])("refuses %s in a series", (value) => {
    expect(() => la.toColumn("x", [1, value, 2])).toThrow(expect.objectContaining({ code: "not-finite", index: 1 }));
  });

  it("names the place and the cause", () => {
    expect(() => la.toColumns("forecast", { a: [1, 2] }, 3)).toThrow(/"a" has 2 values.*3/);
    expect(() => la.toColumn("x", column(1e200, 1))).toThrow(/other units/);
    expect(() => la.toColumn("x", { length: 2e7 })).toThrow(/limit is 10,000,000/);
    expect(() => la.checkProbability("alpha", 5)).toThrow("alpha must be between 0 and 1, got 5 (for 5%, write 0.05)");
    expect(() => la.checkOptionNames({ levl: 1 }, ["level"])).toThrow(/"levl".*level/);
  });
});
