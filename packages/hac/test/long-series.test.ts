import { seededRandom } from "@sdi/core";
import { kernelMethod, longRunCovariance, PreparedSeries } from "@sdi/hac";
import { expect, test } from "vitest";

// Bartlett's kernel at bandwidth 2 has one lag, of weight ½, so the plain sum is short.
test("a very long series has the same variances before and after its transform is kept", () => {
  const n = 2 ** 19 + 1;
  const random = seededRandom(1, "long");
  const a = new Float64Array(n).map(() => 5 + random.normal());
  const b = a.map((_, t) => a[Math.max(0, t - 1)] + random.normal());
  const [first, second] = [a, b].map((values) => new PreparedSeries(values));
  const product = (u: PreparedSeries, v: PreparedSeries): number => {
    const at = (t: number): number => (t >= 0 && t < n ? v.values[t] - v.mean : 0);
    return u.values.reduce((sum, x, t) => sum + (x - u.mean) * (at(t) + (at(t - 1) + at(t + 1)) / 2), 0) / (n - 2);
  };
  const options = { kernel: "bartlett", bandwidth: 2 } as const;
  const method = kernelMethod(n, options);
  const identity = [
    [1, 0],
    [0, 1],
  ];
  const moments = method.moments({ series: [first, second], root: identity, pooled: () => [first, second] });
  expect(moments.limit([0, 1]).covariance[0][1]).toBeCloseTo(product(first, second), 10);
  expect(longRunCovariance([a, b], options).covariance[0][1]).toBeCloseTo(product(first, second), 10);
  const expected = 4 * product(first, first) - 4 * product(first, second) + product(second, second);
  for (let use = 0; use < 10; use++)
    expect(
      n *
        moments.of([
          [2, first],
          [-1, second],
        ]).standardError **
          2,
    ).toBeCloseTo(expected, 10);
});
