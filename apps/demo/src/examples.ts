import type { Choices } from "./messages.js";

/** Simulated data, the same on every visit. */
export interface Example {
  readonly title: string;
  readonly about: string;
  readonly choices: Choices;
  /** The content of each file, by its name. */
  files(): Readonly<Record<string, string>>;
}

/** Set by the build: the files in docs/examples and in this app's own examples folder, by their names. */
declare const EXAMPLE_FILES: Readonly<Record<string, string>>;

function stored(...names: string[]): Example["files"] {
  return () => Object.fromEntries(names.map((name) => [name, EXAMPLE_FILES[name]]));
}

/** The first of each command is the one that the command opens on. */
export const examples: readonly Example[] = [
  {
    title: "Weekly demand",
    about: "The planner sees little of what drives demand. The model sees more, but runs high.",
    choices: { command: "compare", options: { outcome: "demand" } },
    files: stored("simulated-demand.csv"),
  },
  {
    title: "Eight models",
    about: "Daily electricity load, and forecasts of varied bias and precision.",
    choices: { options: { outcome: "load", adjust: "holm", confidenceSet: true, isotonic: true, murphy: true } },
    files: stored("simulated-load.csv"),
  },
  {
    title: "A forecast hub",
    about: "Three teams' quantiles of weekly admissions, with the outcomes in a file of their own.",
    choices: { options: {} },
    files: stored("simulated-hub-forecasts.csv", "simulated-hub-outcomes.csv"),
  },
  {
    title: "A trading desk",
    about: "Daily P&L with two models' 99% VaR and ES: historical simulation, and the true GARCH model.",
    choices: { command: "backtest", options: { confidence: "99%" } },
    files: stored("simulated-desk.csv"),
  },
  {
    title: "Log scores",
    about: "A year of daily log scores for three forecasts of a distribution.",
    choices: { command: "rank", options: { confidenceSet: true } },
    files: stored("simulated-scores.csv"),
  },
  {
    title: "Recalibration",
    about: "Two surveys of inflation, each corrected by what its earlier errors showed.",
    choices: { command: "recalibrate", options: { outcome: "inflation", train: 40 } },
    files: stored("simulated-survey.csv"),
  },
];
