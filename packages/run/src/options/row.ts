import type { OptionValue, Phrase, Suggestion } from "@sdi/core";
import type { Selection } from "@sdi/io";

export const commands = ["compare", "rank", "recalibrate", "backtest", "forecast"] as const;
export type Command = (typeof commands)[number];

/** The options are arranged by the question that they answer, in this order. */
export const headings = {
  question: "What is to be judged?",
  training: "Learning from the past",
  relative: "Relative to what?",
  series: "For which series?",
  when: "When does each win, and is it decided?",
  views: "Many forecasts, and other views",
  quantiles: "Or as quantiles",
  realized: "Realized variance, for har and midas",
  regressors: "Recalibration",
  tests: "Tests",
  rows: "Choosing rows",
  reading: "Reading the table",
  output: "Output",
} as const;
export type Heading = keyof typeof headings;

/** The value that an option of each type has in a checked request. Where it is a list, a request may give one item. */
export interface ValueTypes {
  switch: boolean;
  number: number;
  text: string;
  /** A count, or a time or level as people write it: 100, "2020-12-31", "99%". */
  numberOrText: number | string;
  choice: string;
  column: string;
  columns: readonly string[];
  /** The name of one of the forecasts. */
  forecast: string;
  /** Words, which a flag separates by commas. */
  list: readonly string[];
  /** Each is a column, "=", and values with commas between. */
  conditions: readonly string[];
  /** The names of some of the request's files. */
  files: readonly string[];
  /** New names, by the old ones. */
  labels: Readonly<Record<string, string>>;
}

export type Stage = "reading" | "selection" | "library";

/** What a rule sees of a request. */
export interface Asked {
  readonly command: Command;
  readonly options: Readonly<Record<string, OptionValue | undefined>>;
  /** The caller brings a score of its own, so no rule can tell which score is used. */
  readonly ownScore?: boolean;
}

/**
 * Why an option does not apply, as the rest of a sentence that starts with its name; nothing if it does. With the
 * `selection`, a rule can also say what only the table shows.
 */
export type Rule = (request: Asked, selection?: Selection) => string | Phrase | undefined;

/** One option. Flags, help, controls, the bindings' arguments, the schema and the manual's list are made from it. */
export interface OptionRow {
  /** As a request has it: the flag in camelCase. */
  readonly name: string;
  readonly type: keyof ValueTypes;
  /** For a control in a form. */
  readonly label: string;
  readonly help: string;
  readonly heading: Heading;
  readonly commands: readonly Command[];
  /** What holds if it is left out, in words. A switch that is on by default has "on" first. */
  readonly default?: string;
  /** The values of a `choice`. For any other type, words that have a meaning of their own, such as "last". */
  readonly choices?: readonly string[];
  /** What its value is called in a usage line. Default: its type. */
  readonly valueName?: string;
  /** It may be given as `true`, which is its flag with no value. For a list that is the same as `[]`. */
  readonly alone?: true;
  readonly required?: true;
  /** Most people need it, so it is listed first. */
  readonly common?: true;
  readonly whyNot?: Rule;
  /** Where it does not apply: the change that keeps what the user meant by it. */
  readonly instead?: (request: Asked) => Suggestion;
  /** Releases accepted it where it has no effect, so there it gives a warning and no error. */
  readonly warnsOnly?: true;
  /** The stages that get its value as it is, under its name. A command picks up any other option itself. */
  readonly for?: readonly Stage[];
}

/** Rows that share a heading. */
export function under<const Rows extends readonly Omit<OptionRow, "heading">[]>(
  heading: Heading,
  rows: Rows,
): (Rows[number] & { readonly heading: Heading })[] {
  return rows.map((row) => ({ ...row, heading }));
}

export const FORECASTS = ["compare", "recalibrate"] as const;
export const COMPARISONS = ["compare", "rank"] as const;
export const PANELS = ["compare", "rank", "recalibrate"] as const;
export const ANALYSES = [...PANELS, "backtest"] as const;
