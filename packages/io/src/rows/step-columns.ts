import { option, phrase, SdiError, type Warning, warning } from "@sdi/core";
import { columnNamed } from "../find-name.js";
import { describeColumns } from "../select/describe-columns.js";
import type { Table } from "../table.js";
import { quote } from "../wording.js";

/** The name of a step ahead or of a day: F1 as in the M5 competition, h1, t+1, step_1 or d_1914. */
const STEP = /^(f|h|t ?\+|d|day|week|step|horizon|lead)[ _.=]?(\d+)$/i;
/** F1, F2 and F3 are as likely to be three forecasts. */
const FEWEST_STEPS = 4;

const RESHAPE = "Reshape the table to a row for each series, time and step, with a column for each model";

/** The names of a table's columns of steps, if it has several whose numbers follow each other. */
function stepColumns({ columns }: Table): string[] {
  const steps = columns.flatMap(({ name }) => STEP.exec(name)?.slice(0, 1) ?? []);
  const parts = steps.map((name) => STEP.exec(name) ?? []);
  const run = parts.every(([, word, number], i) => word === parts[0][1] && Number(number) === Number(parts[0][2]) + i);
  return run && steps.length >= FEWEST_STEPS ? steps : [];
}

/**
 * Refuses a table with a column for each step ahead, if no file has an outcome for its rows. Beside an outcome, such
 * columns may be rival forecasts, and are only warned of.
 */
export function checkStepColumns(table: Table, joined: readonly Table[], outcome: string | undefined): Warning[] {
  const steps = stepColumns(table);
  if (steps.length === 0 || outcome === undefined) return [];
  const has = (kind: string, one: Table): boolean =>
    describeColumns(one).some((column) => column.kind === kind && !STEP.test(column.name));
  const layout = `columns ${quote(steps[0])} to ${quote(steps[steps.length - 1])} look like steps ahead, with a column for each`;
  const fits = (other: Table): boolean => has("number", other) && (has("time", table) || !has("time", other));
  // One of the steps may be the outcome, as h0 is, unless the rows are named series with no time.
  const areSeries = has("text", table) && !has("time", table);
  const hasOutcome = columnNamed(table, outcome) !== undefined && !(STEP.test(outcome) && areSeries);
  if (!hasOutcome && !has("number", table) && !joined.some(fits))
    throw new SdiError("invalid-data", phrase`${layout}, and a row can have only one ${option("outcome")}. ${RESHAPE}`);
  if (/^f/i.test(steps[0]) && steps.length !== M5_STEPS) return [];
  return [
    warning(
      "suspect-layout",
      `${layout}, but all are held against one outcome for the row. If they forecast different times: ${RESHAPE.toLowerCase()}`,
    ),
  ];
}

/** Forecasters are numbered F1, F2 and so on too, so only the M5 competition's own count is a sign of steps. */
const M5_STEPS = 28;
