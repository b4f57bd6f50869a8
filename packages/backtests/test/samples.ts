import { normalDensity, normalQuantile } from "@sdi/chisq";
import { seededRandom } from "@sdi/core";

export const series = (n, f) => Float64Array.from({ length: n }, (_, t) => f(t));
export const minus = (values) => values.map((value) => -value);

/** Normal returns of changing volatility, with their true VaR. */
export function market(seed, n, alpha) {
  const random = seededRandom(seed);
  const volatility = series(n, (t) => 1.5 + Math.sin(t / 30));
  const z = normalQuantile(alpha);
  return { outcome: volatility.map((s) => s * random.normal()), forecast: volatility.map((s) => s * z) };
}

/** A sample whose hits fall on the days for which `isHit` holds. */
export const withHits = (n, isHit) => ({
  outcome: series(n, (t) => (isHit(t) ? -9 : Math.sin(t))),
  forecast: series(n, (t) => -2 - (t % 5) / 9),
});

/** The true ES that goes with `market`'s VaR. */
export function shortfallOf(forecast, alpha) {
  const z = normalQuantile(alpha);
  return forecast.map((x) => (-x * normalDensity(z)) / (alpha * z));
}
