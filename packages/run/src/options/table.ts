import { backtestOptions } from "../backtest/options.js";
import { forecastOptions } from "../forecast/options.js";
import { question } from "./question.js";
import { output, reading, rows } from "./reading.js";
import { regressors, training } from "./recalibration.js";
import { relative } from "./relative.js";
import { type Asked, type Command, headings, type OptionRow, type Stage, type ValueTypes } from "./row.js";
import { series } from "./series.js";
import { tests } from "./tests.js";
import { views } from "./views.js";
import { when } from "./when.js";

const table = [
  backtestOptions,
  forecastOptions,
  question,
  training,
  relative,
  series,
  when,
  views,
  regressors,
  tests,
  rows,
  reading,
  output,
].flat();

type Row = (typeof table)[number];

type ValueOf<R extends Row> =
  | (R extends { type: "choice"; choices: readonly (infer Choice)[] } ? Choice : ValueTypes[R["type"]])
  | (R extends { alone: true; type: "number" } ? true : never);

/** The options of a command, as a checked request has them. */
export type OptionsOf<C extends Command> = {
  readonly [R in Row as C extends R["commands"][number] ? R["name"] : never]?: ValueOf<R>;
};

const order = Object.keys(headings);

/** Every option, by heading. A name has several rows where it means different things to different commands. */
export const optionTable: readonly OptionRow[] = table.toSorted(
  (a, b) => order.indexOf(a.heading) - order.indexOf(b.heading),
);

/** The rows of the options that a command takes. */
export function optionsOf(command: Command): OptionRow[] {
  return optionTable.filter((row) => row.commands.includes(command));
}

/** Those of a request's options that the table hands to a stage as they are. */
export function optionsFor<Options>(stage: Stage, { command, options }: Asked): Options {
  const given = optionsOf(command).filter((row) => row.for?.includes(stage) && options[row.name] !== undefined);
  return Object.fromEntries(given.map(({ name }) => [name, options[name]])) as Options;
}
