import { seededRandom } from "@sdi/core";
import { compare, compareQuantiles, compareScores } from "@sdi/inference";
import { comparisonInput } from "@sdi/report/figures";

export const day = 864e5;

/** An outcome and forecasts of it that get worse in the order named, as `selectSeries` would give them. */
export function group(names: readonly string[], { n = 120, unit = 1, seed = 1, rowsPerTime = 1, step = day } = {}) {
  const random = seededRandom(seed);
  const signal = new Float64Array(n).map(() => random.normal());
  const forecast = (i: number) => signal.map((s) => unit * (s + 0.1 * i + (0.2 + 0.15 * i) * random.normal()));
  const values = signal.map((_, t) => Date.UTC(2021, 10, 20) + step * Math.floor(t / rowsPerTime));
  const series = {
    outcome: signal.map((s) => unit * (s + 0.7 * random.normal())),
    forecasts: new Map(names.map((name, i) => [name, forecast(i)])),
    covariates: new Map(),
    ...(rowsPerTime > 1 && { time: values, weights: signal.map((_, t) => 1 + (t % 3)) }),
  };
  return {
    key: {},
    series,
    outcomeName: "sales",
    time: { name: "day", kind: "date", values, label: String },
    warnings: [],
  };
}

const selection = (one) => ({ groups: [one], warnings: [], place: "line" });

/** Each of these gives what an app hands to the figures. */
export function comparisonCase(one, options = {}) {
  return comparisonInput(compare(one.series, options), selection(one), options);
}

export function quantileCase(one, options = {}) {
  const alphas = [0.1, 0.5, 0.9];
  const levels = (centre) => [-0.9, 0, 0.9].map((shift) => centre.map((value) => value + shift));
  const forecasts = new Map([...one.series.forecasts].map(([name, centre]) => [name, levels(centre)]));
  const series = { ...one.series, forecasts: new Map() };
  const result = compareQuantiles({ ...series, forecasts }, { alphas, ...options });
  return comparisonInput(result, selection({ ...one, series, quantiles: { alphas, forecasts } }), options);
}

export function scoreCase(one, options = {}) {
  const { outcome, forecasts, covariates, ...pooling } = one.series;
  const scores = new Map([...forecasts].map(([name, x]) => [name, x.map((value, t) => Math.abs(value - outcome[t]))]));
  const series = { ...one.series, outcome: new Float64Array(), forecasts: scores };
  return comparisonInput(compareScores({ scores, ...pooling }, options), selection({ ...one, series }));
}

/** Comparisons of `count` groups, whose units differ. */
export function groupsCase(names: readonly string[], count: number, options = {}) {
  const groups = Array.from({ length: count }, (_, i) => ({
    key: { region: `Region ${i + 1}` },
    result: compare(group(names, { n: 40, seed: i + 1, unit: 10 ** (i % 3) }).series, options),
  }));
  return { groups, warnings: [] };
}
