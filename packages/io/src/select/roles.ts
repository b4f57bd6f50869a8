import { matchName } from "../find-name.js";
import type { Column, Table } from "../table.js";
import {
  isComponentName,
  isCounterName,
  isErrorName,
  isOutcomeName,
  isProfitName,
  isValueName,
  isYearName,
  partNamed,
  spreadOwner,
} from "../values/column-names.js";
import { sampleCells } from "../values/sample.js";
import { quote } from "../wording.js";
import { type Bound, boundsAmong, liesAsNamed } from "./bounds.js";
import { isTime, type Kind, kindOf } from "./column-kind.js";
import { toTwelveDigits } from "./labels.js";
import type { Named } from "./named-columns.js";
import { calendarStepOf, evennessOf, isOrderly, likenessTo, repeatsDates, stepsOf } from "./patterns.js";
import type { Role, SelectOptions } from "./selection.js";

/** A column's role and the reason. Several may have the role `time`; time-column.ts then chooses one. */
export interface Verdict {
  readonly role: Role;
  readonly reason: string;
  /** Whether its author may have meant it as a forecast, so that leaving it out deserves a warning. */
  readonly warn?: boolean;
}

/** A column and what it holds, beside the outcome. */
interface Facts {
  readonly table: Table;
  readonly column: Column;
  readonly kind: Kind;
  readonly outcome: Column | undefined;
}

/** What a rule knows about a column that no option names. */
interface Field extends Facts {
  readonly options: SelectOptions;
  readonly named: Named;
  /** The columns to which no earlier rule applied, this one included. */
  readonly undecided: readonly Column[];
  readonly bounds: ReadonlyMap<Column, Bound>;
}

type Rule = readonly [
  applies: (field: Field) => unknown,
  role: Role,
  reason: string | ((field: Field) => string),
  warn?: "warn",
];

/**
 * The first rule that applies to a column decides. A column that follows the outcome has the kind "number", whatever
 * its name.
 */
// biome-ignore format: one rule to a line
const RULES: readonly Rule[] = [
  [is("empty"),      "unused",   "it has no values", "warn"],
  [numberLikeText,   "unused",   (field) => `it holds text such as ${quote(numberLikeText(field) ?? "")}`, "warn"],
  [is("text"),       "unused",   "it holds text"],
  [is("duration"),   "unused",   "it holds durations"],
  [isUnnamedNumbers, "unused",   "it has no name in the file", "warn"],
  [is("row-number"), "unused",   "it holds row numbers"],
  [is("key"),        "unused",   "its numbers are labels"],
  [is("level"),      "level",    "it holds quantile levels"],
  [is("date"),       "time",     "it holds dates"],
  [is("counter"),    "time",     "it counts time"],
  [is("clock"),      "time",     "it holds times of day"],
  [isPartOfDate,     "time",     "it holds part of a date"],
  [othersAreNamed,   "unused",   "it was not named"],
  [isComponent,      "unused",   "it is a part of a forecast, not a whole one", "warn"],
  [isErrorOfOther,   "unused",   "it is a forecast's error or spread", "warn"],
  [isPointForecast,  "unused",   "it is a point forecast, not a quantile"],
  [statesNoLevel,    "unused",   "its name states no quantile level"],
  [isOtherModel,     "unused",   "its model was not chosen"],
  [isOtherThanAlpha, "unused",   "another column holds its model's forecast at the score's level", "warn"],
  [isIntervalBound,  "unused",   "it is a bound of an interval", "warn"],
  [isOtherQuantile,  "unused",   "it is one of a set of quantiles", "warn"],
  [isSecondProfit,   "unused",   "it holds profits and losses, as the outcome does", "warn"],
  [isOutcomeOfScore, "unused",   "it is an outcome, not a score"],
  [isBesideValues,   "unused",   "a long table has one column of values"],
  [isMisnamed,       "forecast", "its values are like the outcome's, whatever its name"],
  [is("number"),     "forecast", "it holds numbers, and has no other role"],
];

/** The part of every column, in the table's order. This is the only place where roles are decided. */
export function decideRoles(table: Table, named: Named, options: SelectOptions): Map<Column, Verdict> {
  const forecast = options.scores ? "score" : "forecast";
  const verdicts = givenRoles(named, forecast);
  let open = table.columns
    .filter((column) => !verdicts.has(column))
    .map(
      (column): Facts => ({ table, column, kind: kindBeside(table, named.outcome, column), outcome: named.outcome }),
    );
  const numbers = open.filter(({ kind }) => kind === "number").map(({ column }) => column);
  const bounds = boundsAmong(options.scores || named.forecasts ? [] : numbers);
  for (const [applies, role, reason, warn] of RULES) {
    const undecided = open.map(({ column }) => column);
    for (const field of open.map((facts): Field => ({ ...facts, options, named, undecided, bounds })).filter(applies)) {
      verdicts.set(field.column, {
        role: role === "forecast" ? forecast : role,
        reason: typeof reason === "string" ? reason : reason(field),
        warn: warn !== undefined,
      });
    }
    open = open.filter(({ column }) => !verdicts.has(column));
  }
  return new Map(table.columns.map((column) => [column, verdicts.get(column) as Verdict]));
}

/** What a column holds, judged against the outcome too: a column named `month` that tracks it is plain numbers. */
export function kindBeside(table: Table, outcome: Column | undefined, column: Column): Kind {
  const kind = kindOf(table, column);
  const inDoubt = !["number", "empty", "text", "duration"].includes(kind);
  return inDoubt && followsOutcome({ table, column, kind, outcome }) ? "number" : kind;
}

/**
 * The roles that the options give. A column with two, such as an outcome that is also the weight, gets the later in
 * this list.
 */
function givenRoles(named: Named, forecast: Role): Map<Column | string | undefined, Verdict> {
  const parts: [Role, readonly (Column | string | undefined)[]][] = [
    ["condition", named.dependsOn],
    ["horizon", [named.horizon]],
    ["scale", [named.scale]],
    ["benchmark", [named.relativeTo]],
    ["draw", [named.sample]],
    ["covariate", named.covariates],
    ["weights", [named.weights]],
    ["pool", named.pool ?? []],
    ["group", named.by],
    ["level", [named.quantile]],
    ["model", [named.model]],
    ["time", [named.time]],
    [forecast, named.forecasts ?? []],
    ["outcome", [named.outcome]],
  ];
  return new Map(parts.flatMap(([role, columns]) => columns.map((one) => [one, { role, reason: "it was named" }])));
}

function is(wanted: Kind): (facts: Facts) => boolean {
  return ({ kind }) => kind === wanted;
}

/** A formula, a spreadsheet's error, or a number with an unknown prefix or suffix. */
const NUMBER_LIKE = /^(?:=|#[A-Z/]{3}|[^A-Za-z\d#]{0,3}\d|[A-Za-z]{1,3} ?-?\d+[.,]\d)/;

function numberLikeText({ table, column, kind }: Facts): string | undefined {
  const cells = kind === "text" ? sampleCells(table, column).map(String) : [];
  const numberLike = cells.filter((cell) => NUMBER_LIKE.test(cell));
  return 2 * numberLike.length > cells.length ? numberLike[0] : undefined;
}

/** An unnamed column of numbers, other than the first, usually holds a side calculation in a spreadsheet. */
function isUnnamedNumbers({ table, column }: Facts): boolean {
  return kindOf(table, column) === "number" && /^column \d+$/.test(column.name) && column.name !== "column 1";
}

function isPartOfDate({ kind }: Facts): boolean {
  return isTime(kind);
}

function othersAreNamed({ named }: Field): boolean {
  return named.forecasts !== undefined;
}

function isMisnamed({ table, column, kind }: Facts): boolean {
  return kind !== kindOf(table, column);
}

/**
 * Whether a column that looks like a time or a key is a forecast after all. It is if it tracks the outcome, unless it
 * is plainly a calendar, which a trending outcome tracks too. If it merely has the outcome's size, as a poor forecast
 * does, its values must also lack the order of a calendar.
 */
function followsOutcome(facts: Facts): boolean {
  const { table, column, kind, outcome } = facts;
  const likeness = outcome ? likenessTo(table, outcome, column) : "far";
  if (likeness === "far" || isPlainlyCalendar(facts)) return false;
  if (likeness === "tracks" || !isTime(kind)) return likeness === "tracks";
  if (kind === "date" || kind === "counter") return !isOrderly(table, column);
  if (evennessOf(table, column) === "exact") return false;
  // Otherwise it is a part of a date only beside a column of years, or if it is orderly and beside a column of dates.
  return !completesYears(facts) && !(datesBeside(facts).length > 0 && isOrderly(table, column));
}

function isPlainlyCalendar(facts: Facts): boolean {
  const { table, column, kind } = facts;
  const pace = calendarStepOf(table, column);
  if (pace !== undefined) return pace <= 1 || kind !== "date" || isCounterName(column.name);
  if (datesBeside(facts).some((dates) => repeatsDates(table, column, dates))) return true;
  // In a shuffled file, the only sign of a calendar is that its values are evenly spaced and equally frequent.
  const counts = (kind === "counter" || kind === "row-number") && !partNamed(column.name);
  return (counts || completesYears(facts)) && evennessOf(table, column) === "exact";
}

function datesBeside({ table, column }: Facts): Column[] {
  return table.columns.filter((other) => other !== column && kindOf(table, other) === "date");
}

function completesYears(facts: Facts): boolean {
  return datesBeside(facts).some((other) => isYearName(other.name) && !stepsOf(facts.table, other));
}

/**
 * Beside a `yhat`, a `trend` or a `weekly` is one of its terms. Elsewhere these may name simple models, so they are
 * terms only if one of them is unlike the outcome. Prophet also gives each holiday and regressor a term, with bounds.
 */
function isComponent({ table, column, outcome, options, undecided, bounds }: Field): boolean {
  const name = bounds.get(column)?.model ?? column.name;
  const hasColumn = (wanted: string): boolean => table.columns.some((other) => other.name === wanted);
  const isTerm =
    isComponentName(name) || (hasColumn("additive_terms") && hasColumn(`${name}_lower`) && name !== "yhat");
  if (!isTerm || options.scores || !outcome || undecided.every((other) => isComponentName(other.name))) return false;
  if (undecided.some((other) => /^(?:yhat\d*|y_hat)$/i.test(other.name)) || hasColumn("additive_terms")) return true;
  // A forecast of a quantile is unlike the outcome by design.
  if (name !== column.name || typeof options.alpha === "number") return false;
  return undecided.some((other) => isComponentName(other.name) && likenessTo(table, outcome, other) === "far");
}

/**
 * Columns such as `se` or `residual`. An `sd` or an `arima_sd` may forecast a volatility, so it stays if it tracks the
 * outcome.
 */
function isErrorOfOther({ table, column, outcome, options, undecided }: Field): boolean {
  const isDoubtful = ({ name }: Column): boolean => isErrorName(name) || spreadOwner(name) !== undefined;
  if (options.scores || !outcome || !isDoubtful(column) || undecided.every(isDoubtful)) return false;
  if (isErrorName(column.name)) return true;
  const owner = spreadOwner(column.name);
  return (
    (owner === "" || undecided.some(({ name }) => name === owner)) && likenessTo(table, outcome, column) !== "tracks"
  );
}

function usesBounds({ bounds, quantile }: SelectOptions): boolean {
  return bounds === true && quantile === undefined;
}

function isPointForecast({ column, options, bounds }: Field): boolean {
  return usesBounds(options) && [...bounds.values()].some(({ model }) => model === column.name);
}

function statesNoLevel({ column, options, bounds }: Field): boolean {
  return usesBounds(options) && bounds.get(column)?.level === undefined;
}

function isOtherModel({ column, options, bounds }: Field): boolean {
  const chosen = options.forecasts ?? (options.model === undefined ? options.models : undefined);
  const names = [column.name, bounds.get(column)?.model ?? ""];
  if (!usesBounds(options) || !chosen) return false;
  return chosen.every((name) => matchName(names, name).length === 0);
}

function isAtAlpha(bound: Bound | undefined, { alpha }: SelectOptions): boolean {
  return typeof alpha === "number" && bound?.level === toTwelveDigits(alpha);
}

/** Under the check loss at 0.9, `M-hi-80` is the forecast, and `M` is not. */
function isOtherThanAlpha({ column, options, bounds, undecided }: Field): boolean {
  const own = bounds.get(column);
  if (usesBounds(options) || isAtAlpha(own, options)) return false;
  return undecided.some((other) => {
    const bound = bounds.get(other);
    return isAtAlpha(bound, options) && bound?.side !== 0 && bound?.model === (own?.model ?? column.name);
  });
}

function isIntervalBound({ table, column, options, bounds }: Field): boolean {
  const own = bounds.get(column);
  return !usesBounds(options) && Boolean(own?.side) && !isAtAlpha(own, options) && liesAsNamed(table, column, bounds);
}

/**
 * Beside a point forecast or a median, `p10` and `p90` are left out. If the score has a level, or the table has no
 * other forecast, they are kept, and the analysis warns that their names state another level.
 */
function isOtherQuantile({ table, column, options, bounds, undecided }: Field): boolean {
  const isCentral = (other: Column): boolean => (bounds.get(other)?.level ?? 0.5) === 0.5;
  if (usesBounds(options) || typeof options.alpha === "number" || isCentral(column)) return false;
  return undecided.some(isCentral) && liesAsNamed(table, column, bounds);
}

function isSecondProfit({ column, outcome, undecided }: Field): boolean {
  const both = outcome !== undefined && isProfitName(outcome.name) && isProfitName(column.name);
  return both && undecided.some(({ name }) => !isProfitName(name));
}

function isOutcomeOfScore({ column, options }: Field): boolean {
  return options.scores === true && isOutcomeName(column.name);
}

function isBesideValues({ column, options, undecided }: Field): boolean {
  const values = options.model === undefined ? [] : undecided.filter(({ name }) => isValueName(name));
  return values.length === 1 && values[0] !== column;
}
