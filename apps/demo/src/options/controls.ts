import type { Choices, OptionName, Value } from "./choices.js";
import { isRole, roles } from "./roles.js";

/** The first section is always open, and the others are folded. */
export const sections = {
  question: "",
  extras: "Also show",
  tests: "Tests",
  rows: "Rows and groups",
  recalibration: "Regressors",
  mend: "Recalibrate out of sample",
  reading: "How the file is read",
} as const;

/** Values with their labels. The empty value leaves the option to its default. */
type Menu = Readonly<Record<string, string>>;

/** `"forecasts"` and `"models"` stand for those of the table in use. */
export type Input =
  | { readonly kind: "toggle"; readonly on?: Value }
  | { readonly kind: "number" | "text" | "lines"; readonly placeholder: string }
  | { readonly kind: "select"; readonly menu: Menu | "forecasts" }
  | { readonly kind: "checks"; readonly menu: Menu | "models" };

export interface Control {
  readonly label: string;
  readonly help: string;
  readonly section: keyof typeof sections;
  readonly input: Input;
  /** Whether the option applies. One that does not is hidden, and has no effect. Default: always. */
  readonly when?: (choices: Choices) => boolean;
}

const toggle: Input = { kind: "toggle" };
const number = (placeholder: string): Input => ({ kind: "number", placeholder });
const text = (placeholder: string): Input => ({ kind: "text", placeholder });
const select = (menu: Menu | "forecasts"): Input => ({ kind: "select", menu });

const risk = ({ task }: Choices): boolean => task === "risk";
const comparing = ({ task }: Choices): boolean => task !== "risk";
const oneLevel = ({ task, bounds, quantile }: Choices): boolean => task === "quantiles" && !bounds && !quantile;
const oneScore = (choices: Choices): boolean => choices.task === "mean" || oneLevel(choices);
const hasForecasts = ({ task }: Choices): boolean => task === "mean" || task === "quantiles";
const oneEstimate = (choices: Choices): boolean => oneScore(choices) || choices.task === "scores";

/** Every option that is not a column's role. The form, the command line and the wording of messages come from here. */
export const controls = {
  score: {
    label: "Score",
    help: "How a forecast's error is measured. Lower is better.",
    section: "question",
    input: select({
      "": "Squared error (Brier score)",
      qlike: "QLIKE, for variances",
      "qlike-unnormalized": "QLIKE, allowing zero outcomes",
      poisson: "Poisson, for counts",
      "log-loss": "Log loss, for probabilities",
      expectile: "Expectile",
    }),
    when: ({ task }) => task === "mean",
  },
  alpha: {
    label: "Level α",
    help: "The level that the forecasts were made for: 0.5 for medians, 0.01 for the 99% VaR of a return.",
    section: "question",
    input: number("such as 0.05"),
    when: (choices) => oneLevel(choices) || (choices.task === "mean" && choices.score === "expectile"),
  },
  bounds: {
    label: "Levels in the column names",
    help: "As in M-lo-80, M-hi-80, M_q0.1 or p10. All the levels get one weighted interval score.",
    section: "question",
    input: toggle,
    when: ({ task, quantile }) => task === "quantiles" && !quantile,
  },
  varSign: {
    label: "Sign of the forecasts",
    help: "A VaR is often quoted as a positive loss beside returns.",
    section: "question",
    input: select({ "": "As the outcome's", loss: "Positive losses" }),
    when: oneLevel,
  },
  confidence: {
    label: "VaR confidence",
    help: "As the bank states it. At 99%, a loss should pass the VaR on one day in a hundred.",
    section: "question",
    input: text("such as 99% or 97.5%"),
    when: risk,
  },
  title: {
    label: "Title of the report",
    help: "Heads the report that you download.",
    section: "question",
    input: text("optional"),
    when: risk,
  },

  confidenceSet: {
    label: "Model confidence set",
    help: "Which forecasts cannot be told from the best?",
    section: "extras",
    input: toggle,
    when: comparing,
  },
  murphy: {
    label: "Murphy diagrams",
    help: "Does the ranking depend on the score?",
    section: "extras",
    input: toggle,
    when: oneScore,
  },
  isotonic: {
    label: "Isotonic decomposition",
    help: "Recalibrates by any rising curve, in place of a line.",
    section: "extras",
    input: toggle,
    when: oneScore,
  },
  fluctuation: {
    label: "Fluctuation test",
    help: "Is an advantage steady, or all from one period? Give the window's share of the sample.",
    section: "extras",
    input: number("off; 0.3 is usual"),
    when: comparing,
  },
  nested: {
    label: "Nested model",
    help: "Adds Clark and West's test of each larger model against this one.",
    section: "extras",
    input: select("forecasts"),
    when: ({ task }) => task === "mean",
  },

  method: {
    label: "Method",
    help: "The robust method holds its level on persistent data. Pooled rows and weights need it.",
    section: "tests",
    input: select({ "": "Automatic", standard: "Standard", refined: "Refined", robust: "Robust" }),
    when: oneEstimate,
  },
  crossCheck: {
    label: "Cross-check",
    help: "The robust p-value beside the paper's. It is on until you choose a method, kernel or bandwidth.",
    section: "tests",
    input: { kind: "select", menu: { "": "Automatic", false: "Off" } },
    when: oneScore,
  },
  level: {
    label: "Level of the intervals",
    help: "Findings are tested at one minus this.",
    section: "tests",
    input: number("0.95"),
    when: comparing,
  },
  baseline: {
    label: "Baseline",
    help: "Tests each other forecast against this one only.",
    section: "tests",
    input: select("forecasts"),
    when: comparing,
  },
  adjust: {
    label: "Holm's adjustment",
    help: "Allows for testing many pairs.",
    section: "tests",
    input: { kind: "toggle", on: "holm" },
    when: comparing,
  },
  cosines: {
    label: "Cosines",
    help: "For the robust method. Fewer are safer on persistent data, and have less power.",
    section: "tests",
    input: number("from the data"),
    when: comparing,
  },
  kernel: {
    label: "Kernel",
    help: "For the long-run variance of the standard and refined methods.",
    section: "tests",
    input: select({ "": "Quadratic spectral", bartlett: "Bartlett", parzen: "Parzen" }),
    when: oneEstimate,
  },
  bandwidth: {
    label: "Bandwidth",
    help: "About how many rows apart the errors are still related.",
    section: "tests",
    input: number("Andrews' rule"),
    when: oneEstimate,
  },
  standardize: {
    label: "Units for the bandwidth",
    help: "The authors' R package uses the data's own.",
    section: "tests",
    input: select({ "": "Standardized", false: "The data's own" }),
    when: oneScore,
  },
  simulations: {
    label: "Simulations",
    help: "Simulated p-values hold with few exceptions. They are on where fewer than 50 are expected; 0 turns them off.",
    section: "tests",
    input: number("automatic"),
    when: risk,
  },
  lags: {
    label: "Lags",
    help: "Past exceptions in the dynamic quantile tests.",
    section: "tests",
    input: number("4"),
    when: risk,
  },
  covariance: {
    label: "Covariance",
    help: "For the regression tests. HAC is the paper's form, which fails with few exceptions.",
    section: "tests",
    input: select({ "": "Under the null", hac: "HAC" }),
    when: risk,
  },
  seed: { label: "Seed", help: "For whatever is simulated or resampled.", section: "tests", input: number("1") },

  where: {
    label: "Keep rows where",
    help: "One condition on a line: a column, =, and its values with commas between.",
    section: "rows",
    input: { kind: "lines", placeholder: "output_type=quantile" },
  },
  from: { label: "From", help: "The first time to keep.", section: "rows", input: text("such as 2020-01-01") },
  to: { label: "To", help: "The last time to keep.", section: "rows", input: text("such as 2023-12-31") },
  models: {
    label: "Models",
    help: "With none ticked, all are kept.",
    section: "rows",
    input: { kind: "checks", menu: "models" },
    when: ({ model, bounds }) => Boolean(model || bounds),
  },
  by: {
    label: "Group by the calendar",
    help: "Analyses each part of the time apart.",
    section: "rows",
    input: {
      kind: "checks",
      menu: { year: "Year", quarter: "Quarter", month: "Month", weekday: "Weekday", hour: "Hour" },
    },
  },
  pool: {
    label: "Pool rows that share a time",
    help: "One verdict over many series. In a long table, give the columns that tell them apart the role Pool.",
    section: "rows",
    input: { kind: "toggle", on: [] },
    when: comparing,
  },

  degree: {
    label: "Degree",
    help: "Recalibrates by a polynomial in the forecast.",
    section: "recalibration",
    input: number("1"),
    when: oneScore,
  },
  crossCalibration: {
    label: "Cross-calibration",
    help: "Uses the other forecasts as regressors too.",
    section: "recalibration",
    input: toggle,
    when: oneScore,
  },
  hitLags: {
    label: "Past hits",
    help: "Uses this many as regressors too.",
    section: "recalibration",
    input: number("0"),
    when: oneLevel,
  },

  train: {
    label: "Training rows",
    help: "A number of rows, or a date. Each later row is recalibrated from earlier ones only.",
    section: "mend",
    input: text("such as 100 or 2020-12-31"),
    when: hasForecasts,
  },
  horizon: {
    label: "Horizon",
    help: "How many rows ahead the forecasts look.",
    section: "mend",
    input: number("1"),
    when: hasForecasts,
  },
  window: {
    label: "Window",
    help: "Learns from this many recent rows only.",
    section: "mend",
    input: number("all earlier rows"),
    when: hasForecasts,
  },
  refitEvery: {
    label: "Refit every",
    help: "The number of rows between fits.",
    section: "mend",
    input: number("automatic"),
    when: hasForecasts,
  },

  sheet: { label: "Sheet", help: "Of a workbook.", section: "reading", input: text("name or number") },
  decimal: {
    label: "Decimal mark",
    help: "Where the file leaves it open.",
    section: "reading",
    input: select({ "": "Automatic", point: "Point, as in 1,234.5", comma: "Comma, as in 1.234,5" }),
  },
  dateOrder: {
    label: "Order within dates",
    help: "For dates such as 01/02/2024.",
    section: "reading",
    input: select({ "": "Automatic", dmy: "Day, month, year", mdy: "Month, day, year", ymd: "Year, month, day" }),
  },
  na: {
    label: "Codes for missing",
    help: "One on a line. “none” keeps the usual codes, such as −999, as numbers.",
    section: "reading",
    input: { kind: "lines", placeholder: "-1" },
  },
  missing: {
    label: "Rows with a missing value",
    help: "Dropped rows are counted in a warning.",
    section: "reading",
    input: select({ "": "Drop them", error: "Stop with an error" }),
  },
} satisfies Partial<Record<OptionName, Control>>;

export type ControlName = keyof typeof controls;

export const controlNames = Object.keys(controls) as ControlName[];

export function controlOf(name: string): Control | undefined {
  return Object.hasOwn(controls, name) ? controls[name as ControlName] : undefined;
}

export function applies(name: string, choices: Choices): boolean {
  return isRole(name) ? roles[name].tasks.includes(choices.task) : (controlOf(name)?.when?.(choices) ?? true);
}

/** The choices that the page shows. Only these reach the analysis and the command line. */
export function inForce(choices: Choices): Choices {
  const entries = Object.entries(choices).filter(([name, value]) => value !== undefined && applies(name, choices));
  return { ...Object.fromEntries(entries), task: choices.task };
}
