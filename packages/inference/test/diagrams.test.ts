import { studentQuantile } from "@sdi/chisq";
import { localRegression } from "@sdi/regression";
import { checkLoss, expectile, qlike, squaredError } from "@sdi/scores";
import { describe, expect, it } from "vitest";
import { decompose, murphyDiagram, residualChecks } from "../src/index.js";
import { average, near, sample, series, total } from "./fixtures.js";

const { outcome, a, b } = sample(1);
const n = outcome.length;

describe("the Murphy diagram", () => {
  const data = { outcome, forecasts: { a, b } };

  it("spreads its thresholds evenly over all the data", () => {
    const ends = { outcome: outcome.with(3, -4), forecasts: { a, b: b.with(5, 16) } };
    expect(murphyDiagram(ends, { thresholds: 5 }).thresholds).toEqual([-4, 1, 6, 11, 16]);
    expect(murphyDiagram(ends, { thresholds: 2 }).thresholds).toEqual([-4, 16]);
    expect(murphyDiagram(ends).thresholds).toEqual(near(series(201, (i) => i / 10 - 4)));
    expect(() => murphyDiagram(ends, { thresholds: 1 })).toThrow(/thresholds/);
  });

  it("weighs the rows, and is exactly 0 beyond the data", () => {
    const weights = series(n, (t) => 1 + (t % 4));
    const charges = outcome.map((y, t) => (y > 1.2 !== a[t] > 1.2 ? 2 * Math.abs(y - 1.2) * weights[t] : 0));
    const [{ scores }] = murphyDiagram({ ...data, weights }, { thresholds: [-1e3, 1.2, 1e3] }).forecasts;
    expect(scores).toEqual([0, expect.closeTo(total(charges) / total(weights), 12), 0]);
  });
});

describe.each(
  [
    [squaredError(), (error) => error],
    [qlike(), (error) => error],
    [expectile(0.8), (error) => (error > 0 ? 1.6 : 0.4) * error],
    [checkLoss(0.3), (error) => Number(error < 1e-9) - 0.3],
  ].map(([score, residual]) => ({ score, residual })),
)("the residual check under $score.name", ({ score, residual }) => {
  const [check, constant] = residualChecks({ outcome, forecasts: { a, flat: a.map(() => 1) } }, { score });

  it("has the residuals that identify the score's target", () => {
    const { fitted } = decompose({ outcome, forecast: a }, { score });
    expect([...check.residuals]).toEqual(near(outcome.map((y, t) => residual(y - fitted[t]))));
    if (score.name !== "qlike") expect(Math.abs(average(check.residuals))).toBeLessThan(2 / n);
  });

  it("smooths them at 60 even steps, with a 95% band, unless the forecast is constant", () => {
    const [to, from] = score.name === "qlike" ? [Math.log, Math.exp] : [Number, Number];
    const [low, high] = [to(Math.min(...a)), to(Math.max(...a))];
    const at = [...series(60, (i) => low + ((high - low) * i) / 59)];
    const variance = score.kind === "quantile" ? 0.21 : undefined;
    const expected = localRegression(a.map(to), check.residuals, at, { variance }).flatMap((point, i) => {
      const margin = studentQuantile(0.975, n - 1) * point.standardError;
      return [from(at[i]), point.estimate, point.estimate - margin, point.estimate + margin];
    });
    expect(check.curve.flatMap(({ x, estimate, interval }) => [x, estimate, ...interval])).toEqual(near(expected));
    expect(check.logScale).toBe(score.name === "qlike");
    expect(constant.curve).toEqual([]);
  });
});
