import { seededRandom } from "@sdi/core";
import { reliabilityBands } from "@sdi/inference";
import { isotonicRegression } from "@sdi/regression";
import { checkLoss, expectile, squaredError } from "@sdi/scores";
import { expect, test } from "vitest";

const random = seededRandom(3);
const draw = (n, value) => Float64Array.from({ length: n }, (_, t) => value(t));
function persistent(n, rho) {
  let state = random.normal();
  return draw(n, () => (state = rho * state + Math.sqrt(1 - rho * rho) * random.normal()));
}

/** The share of a band's points at which the isotonic fit lies inside it, over many samples. */
function coverage(score, sample, samples = 40) {
  let [inside, all] = [0, 0];
  for (let i = 0; i < samples; i++) {
    const [x, y] = sample();
    const fit = isotonicRegression(x, y, score.target);
    for (const { x: at, interval } of reliabilityBands({ outcome: y, forecasts: { x } }, { score })[0].points) {
      const value = fit[x.indexOf(at)];
      inside += Number(interval[0] <= value && value <= interval[1]);
      all++;
    }
  }
  return inside / all;
}

const around =
  (n, outcome, forecast = () => random.normal()) =>
  () => {
    const x = draw(n, forecast);
    return [x, x.map(outcome)];
  };

// The normal distribution's 5% quantile is −1.645, and its 90% expectile 0.862.
test.each([
  ["a mean", squaredError(), around(500, (x) => x + random.normal())],
  ["a mean whose noise grows", squaredError(), around(500, (x) => x + Math.exp(x / 2) * random.normal())],
  [
    "a probability",
    squaredError(),
    around(
      500,
      (p) => Number(random.uniform() < p),
      () => random.uniform() ** 2,
    ),
  ],
  ["a median", checkLoss(0.5), around(500, (x) => x + random.normal())],
  ["a 5% quantile", checkLoss(0.05), around(2000, (x) => x + 1.645 + random.normal())],
  ["an expectile", expectile(0.9), around(500, (x) => x - 0.862 + random.normal())],
  [
    "a mean with persistent errors",
    squaredError(),
    () => {
      const [x, noise] = [persistent(2000, 0.95), persistent(2000, 0.8)];
      return [x, x.map((value, t) => value + noise[t])];
    },
  ],
])("the band holds about 95 in 100 fits of a calibrated forecast of %s", (_, score, sample) => {
  const share = coverage(score, sample);
  expect(share).toBeGreaterThan(0.89);
  expect(share).toBeLessThan(0.985);
});

test("the band does not hold the fit of a biased forecast", () => {
  expect(
    coverage(
      squaredError(),
      around(2000, (x) => x + 0.6 + random.normal()),
      5,
    ),
  ).toBeLessThan(0.35);
});

test("the band has the width of Wright's limit, and for a constant forecast that of the mean's interval", () => {
  // Outcomes that alternate have variance 1 and cancel within blocks, so nothing is added for dependence.
  const n = 8000;
  const x = draw(n, (t) => (10 * t) / n);
  const noise = draw(n, (t) => (t % 2 ? 1 : -1));
  const halfWidths = (forecast) =>
    reliabilityBands({ outcome: forecast.map((value, t) => value + noise[t]), forecasts: { forecast } })[0].points.map(
      ({ interval }) => (interval[1] - interval[0]) / 2,
    );
  expect(halfWidths(x)[20]).toBeCloseTo(0.998 * Math.cbrt(4 / (n * 0.1)), 2);
  expect(halfWidths(x.map(() => 2))[0] * Math.sqrt(n)).toBeCloseTo(1.96, 1);
});
