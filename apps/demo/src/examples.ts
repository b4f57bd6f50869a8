import { normalQuantile } from "@sdi/chisq";
import { type Random, seededRandom } from "@sdi/core";
import type { Choices } from "./options/choices.js";

/** A table that is simulated in the browser, the same on every visit. */
export interface Example {
  readonly title: string;
  readonly file: string;
  readonly about: string;
  readonly choices: Choices;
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
  const [trend, shock, mood] = [0.55, 0.3, 0.5].map((persistence) => autoregression(random, persistence));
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
  const random = seededRandom(4, "returns");
  const z = normalQuantile(0.99);
  /** The mean of a standard normal beyond z. */
  const tailMean = Math.exp(-(z ** 2) / 2) / Math.sqrt(2 * Math.PI) / 0.01;
  const past: number[] = [];
  let variance = 1;
  const next = (): number => {
    const value = Math.sqrt(variance) * random.normal();
    variance = 0.02 + 0.1 * value ** 2 + 0.88 * variance;
    past.push(value);
    return value;
  };
  while (past.length < 250) next();
  return table(["date", "P&L", "VaR historical", "ES historical", "VaR garch", "ES garch"], 1500, (t) => {
    const [first, second, third] = past.slice(-250).sort((a, b) => a - b);
    const historical = [-third, -(first + second + third) / 3];
    const garch = [z, tailMean].map((factor) => factor * Math.sqrt(variance));
    return [date("2019-01-07", t + 2 * Math.floor(t / 5)), next(), ...historical, ...garch];
  });
}

/** A long table as a forecast hub has it: a row for each region, week, model and level. */
function hub(): string {
  const random = seededRandom(2, "hub");
  const levels = [0.05, 0.25, 0.5, 0.75, 0.95];
  const models = [
    { name: "ensemble", bias: 0, noise: 3, spread: 8.5 },
    { name: "narrow", bias: 3, noise: 2, spread: 4 },
    { name: "baseline", bias: 0, noise: 8, spread: 11 },
  ];
  const rows = ["north", "south", "east", "west"].flatMap((region) => {
    const signal = autoregression(random, 0.7);
    return Array.from({ length: 80 }, (_, t) => {
      const expected = 100 + 15 * signal();
      const observed = expected + 8 * random.normal();
      return models.flatMap(({ name, bias, noise, spread }) => {
        const median = expected + bias + noise * random.normal();
        const row = [region, date("2023-01-07", 7 * t), name];
        return levels.map((level) => [...row, String(level), median + spread * normalQuantile(level), observed]);
      });
    }).flat();
  });
  return table(["region", "week", "model", "quantile", "predicted", "observed"], rows.length, (t) => rows[t]);
}

/** The log scores of three normal forecasts of the same outcomes. */
function logScores(): string {
  const random = seededRandom(1, "log scores");
  const weather = autoregression(random, 0.6);
  return table(["date", "ensemble", "overconfident", "climatology"], 365, (t) => {
    const signal = weather();
    const outcome = signal + random.normal();
    const score = (mean: number, sd: number): number =>
      Math.log(sd * Math.sqrt(2 * Math.PI)) + ((outcome - mean) / sd) ** 2 / 2;
    return [date("2024-01-01", t), score(signal, 1), score(signal, 0.85), score(0, Math.SQRT2)];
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

/** The first of each task is the one that the task opens on. */
export const examples: readonly Example[] = [
  {
    title: "Inflation",
    file: "simulated-inflation.csv",
    about: "The survey follows inflation loosely. The model follows it closely, but overshoots.",
    choices: { task: "mean", outcome: "inflation" },
    csv: inflation,
  },
  {
    title: "Eight models",
    file: "simulated-load.csv",
    about: "Daily electricity load, and forecasts of varied bias and precision.",
    choices: { task: "mean", outcome: "load", adjust: "holm", confidenceSet: true, isotonic: true, murphy: true },
    csv: manyModels,
  },
  {
    title: "A forecast hub",
    file: "simulated-hub.csv",
    about: "Three models give five quantiles each week in four regions. One is sharp, but too sure of itself.",
    choices: { task: "quantiles", outcome: "observed", model: "model", quantile: "quantile", pool: ["region"] },
    csv: hub,
  },
  {
    title: "A trading desk",
    file: "simulated-desk.csv",
    about: "Daily P&L with two models' 99% VaR and ES: historical simulation, and the true GARCH model.",
    choices: {
      task: "risk",
      pnl: ["P&L"],
      var: ["VaR historical", "VaR garch"],
      es: ["ES historical", "ES garch"],
      confidence: "99%",
    },
    csv: valueAtRisk,
  },
  {
    title: "Log scores",
    file: "simulated-scores.csv",
    about: "A year of daily log scores for three forecasts of a distribution.",
    choices: { task: "scores", confidenceSet: true },
    csv: logScores,
  },
];
