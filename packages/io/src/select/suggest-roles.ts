import type { Table } from "../table.js";
import { isForecastName } from "../values/column-names.js";
import { withoutTextCodes } from "../values/missing-codes.js";
import { holdsNumbers } from "./column-kind.js";
import { guessLayout, rolesIn, roughLayout, withKnownNames } from "./guess-layout.js";
import { guessOutcome, outcomeCandidates } from "./guess-outcome.js";
import { valueColumns } from "./layout.js";
import { likenessTo } from "./patterns.js";
import type { ColumnRole, SelectOptions } from "./selection.js";

/** Options to offer for a table, and the part that each column has under them. */
export interface Suggestion {
  readonly options: SelectOptions;
  readonly columns: readonly ColumnRole[];
}

/**
 * For a form: the options given, with guesses at the outcome, and at the columns of models, levels and series.
 * The roles are those that `selectSeries` gives. Names that the table lacks are passed over, and bad data are no error.
 *
 * @deprecated Use `guessChoices`, which gives its reasons, and asks where it has none.
 */
export function suggestRoles(file: Table, given: SelectOptions = {}): Suggestion {
  const table = withoutTextCodes(file, given.na);
  let options = withKnownNames(table, given);
  if (options.outcome === undefined && !options.scores) options = { ...options, outcome: anyOutcome(table, options) };
  const { score, where: _, ...guessed } = guessLayout(roughLayout(table, options));
  options = { ...(score && { bounds: true }), ...guessed, ...options };
  const [first, second] = valueColumns(roughLayout(table, options));
  if (options.model && second && !options.bounds)
    options = { [options.scores ? "scores" : "forecasts"]: [first.name], ...options };
  return { options, columns: rolesIn(roughLayout(table, options)) };
}

/** Without good grounds, a column that another tracks, or else the first. */
function anyOutcome(table: Table, options: SelectOptions): string | undefined {
  const taken = Object.values(options).flat();
  const numbers = outcomeCandidates(table, taken);
  const free = numbers.filter(({ name }) => !isForecastName(name));
  const column =
    guessOutcome(table, numbers)?.column ??
    free.find((one) =>
      numbers.slice(0, 20).some((other) => other !== one && likenessTo(table, one, other) === "tracks"),
    ) ??
    [
      ...free,
      ...table.columns.filter((one) => !taken.includes(one.name) && holdsNumbers(table, one)),
      ...table.columns,
    ][0];
  return column?.name;
}
