// The page's words for options. Messages name options as data, and here they become the labels of controls.
import type { OptionMention, OptionValue } from "@sdi/core";
import { optionTable } from "@sdi/run";

const COMMANDS: Readonly<Record<string, string>> = {
  compare: "Compare forecasts",
  backtest: "Backtest VaR and ES",
  rank: "Rank errors or scores",
  recalibrate: "Recalibrate forecasts",
};

/** Values that a menu should explain. Any other is shown as the command line takes it. */
const VALUES: Readonly<Record<string, string>> = {
  "squared-error": "squared error, for means",
  brier: "Brier, for probabilities",
  "log-loss": "log loss, for probabilities",
  qlike: "QLIKE, for variances",
  "qlike-unnormalized": "QLIKE, allowing zero outcomes",
  poisson: "Poisson, for counts",
  wis: "WIS, for intervals or several quantiles",
  crps: "CRPS, for draws",
  dmy: "day, month, year",
  mdy: "month, day, year",
  ymd: "year, month, day",
};

/** One of an option's choices, for a menu. One such as "quantile:ALPHA" has its number in a box of its own. */
export function choiceLabel(choice: string): string {
  return Object.hasOwn(VALUES, choice) ? VALUES[choice] : choice.replace(/:.*/, "…");
}

export function valueText(value: OptionValue, separator = ", "): string {
  if (typeof value !== "object") return String(value);
  return (Array.isArray(value) ? value : Object.entries(value).map((pair) => pair.join("="))).join(separator);
}

/** An option as the page labels it, with its value if it has one. */
export function labelOf(option: string, value?: OptionValue | null): string {
  if (option === "command") return COMMANDS[String(value)] ?? String(value);
  const { label = option, alone } = optionTable.find(({ name }) => name === option) ?? {};
  if (value === undefined || value === true || (alone && String(value) === "")) return label;
  return `${label}: ${value === false ? "off" : valueText(value ?? "") || "none"}`;
}

/** An option inside a sentence. */
export function spelling({ option, value }: OptionMention): string {
  return `“${labelOf(option, value)}”`;
}

/** A message with a capital letter and a full stop. */
export function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}${/[.?]$/.test(text) ? "" : "."}`;
}
