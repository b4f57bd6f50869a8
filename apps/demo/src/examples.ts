import { normalQuantile } from "@sdi/chisq";
import { type Random, seededRandom } from "@sdi/core";
import type { Choices } from "./choices.js";

/** A table that is simulated in the browser, the same on every visit. */
export interface Example {
  readonly title: string;
  readonly file: string;
  readonly about: string;
  readonly choices: Partial<Choices>;
  csv(): string;
}

const day = 864e5;

function table(header: readonly string[], n: number, row: (t: number) => readonly (string | number)[]): string {
  const write = (cell: string | number): string => (typeof cell === "number" ? cell.toFixed(3) : cell);
  return `${[header, ...Array.from({ length: n }, (_, t) => row(t))].map((cells) => cells.map(write).join(",")).join("\n")}\n`;
}

function date(start: string, days: number): string {
  return new Date(Date.parse(start) + days * day).toISOString().slice(0, 10);
}

/** Draws from a stationary AR(1) series of unit variance. */
function autoregression(random: Random, persistence: number): () => number {
  let value = random.normal();
  return () => {
    value = persistence * value + Math.sqrt(1 - persistence ** 2) * random.normal();
    return value;
  };
}

function inflation(): string {
  const random = seededRandom(3, "inflation");
  const [trend, shock, mood] = [0.93, 0.4, 0.7].map((persistence) => autoregression(random, persistence));
  return table(["quarter", "inflation", "survey", "model"], 160, (t) => {
    const [expected, feeling] = [trend(), mood()];
    const quarter = `${1985 + Math.floor(t / 4)}Q${(t % 4) + 1}`;
    return [
      quarter,
      3 + expected + 0.8 * shock(),
      3.2 + 0.3 * expected + 0.35 * feeling,
      3.55 + 1.3 * expected + 0.2 * random.normal(),
    ];
  });
}

function valueAtRisk(): string {
  const random = seededRandom(3, "returns");
  const z = normalQuantile(0.025);
  const past: number[] = [];
  let variance = 1;
  const next = (): number => {
    const value = Math.sqrt(variance) * random.normal();
    variance = 0.02 + 0.1 * value ** 2 + 0.88 * variance;
    past.push(value);
    return value;
  };
  while (past.length < 250) next();
  return table(["date", "return", "historical", "garch"], 2500, (t) => {
    const historical = past.slice(-250).sort((a, b) => a - b)[6];
    const garch = z * Math.sqrt(variance);
    return [date("2015-01-05", t + 2 * Math.floor(t / 5)), next(), historical, garch];
  });
}

function manyModels(): string {
  const random = seededRandom(1, "load");
  const weather = autoregression(random, 0.8);
  const models = [
    { name: "ensemble", bias: 0, slope: 1, noise: 1.6 },
    { name: "boosting", bias: 0.5, slope: 1, noise: 1.8 },
    { name: "neural", bias: -1.5, slope: 1.05, noise: 1.5 },
    { name: "lasso", bias: 0, slope: 0.75, noise: 1.9 },
    { name: "forest", bias: 1, slope: 0.9, noise: 3 },
    { name: "arima", bias: 0, slope: 1, noise: 4.2 },
    { name: "vendor", bias: 4, slope: 1, noise: 2.2 },
    { name: "naive", bias: 0, slope: 0.6, noise: 4.5 },
  ];
  return table(["date", "load", ...models.map(({ name }) => name)], 730, (t) => {
    const signal = 8 * Math.cos((2 * Math.PI * t) / 365) + 5 * weather();
    const forecasts = models.map(({ bias, slope, noise }) => 60 + bias + slope * signal + noise * random.normal());
    return [date("2023-01-01", t), 60 + signal + 4 * random.normal(), ...forecasts];
  });
}

/** The ideal forecast, and the same with a bias and noise added. The draws never change, so only those two move it. */
export function biasAndNoise(bias: number, noise: number): string {
  const random = seededRandom(1, "bias and noise");
  const signal = autoregression(random, 0.7);
  return table(["outcome", "ideal", "yours"], 400, () => {
    const ideal = signal();
    return [ideal + 0.7 * random.normal(), ideal, ideal + bias + noise * random.normal()];
  });
}

export const examples: readonly Example[] = [
  {
    title: "Inflation",
    file: "simulated-inflation.csv",
    about: "The survey follows inflation loosely. The model follows it closely, but overshoots.",
    choices: { outcome: "inflation" },
    csv: inflation,
  },
  {
    title: "Value-at-Risk",
    file: "simulated-returns.csv",
    about: "Daily returns with two 2.5% VaRs: historical simulation, and the true GARCH model.",
    choices: { score: "quantile", alpha: "0.025" },
    csv: valueAtRisk,
  },
  {
    title: "Eight models",
    file: "simulated-load.csv",
    about: "Daily electricity load, and forecasts of varied bias and precision.",
    choices: { holm: true, confidenceSet: true, isotonic: true, murphy: true },
    csv: manyModels,
  },
];
