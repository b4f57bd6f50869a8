import { type OptionValue, SdiError } from "@sdi/core";
import { columnNamed } from "../find-name.js";
import { combineTables } from "../rows/combine-tables.js";
import { type CombinedTable, hasModels } from "../rows/merge-files.js";
import type { NamedTable } from "../rows/named-table.js";
import { suggestJoin } from "../rows/suggest-join.js";
import type { Column, Table } from "../table.js";
import { isForecastName, isMeasureName, isOutcomeFileName, isWeightName } from "../values/column-names.js";
import { withoutTextCodes } from "../values/missing-codes.js";
import { list, quote } from "../wording.js";
import { attempt } from "./attempt.js";
import type { ChosenOptions, Guess, Question } from "./guess.js";
import { guessLayout, rolesIn, roughLayout, withKnownNames } from "./guess-layout.js";
import { guessOutcome, outcomeCandidates, whyScores } from "./guess-outcome.js";
import { guessRisk } from "./guess-risk.js";
import { counting } from "./labels.js";
import { type Layout, valueColumns } from "./layout.js";
import { chooseOutputType } from "./levels.js";
import { likenessTo } from "./patterns.js";
import type { ColumnRole, SelectOptions } from "./selection.js";

/** A request's open choices, filled in as far as there are grounds. */
export interface Guesses {
  readonly command: string;
  /** Those chosen and those guessed. */
  readonly options: Readonly<Record<string, OptionValue>>;
  /** With the option "command", if that was guessed. */
  readonly guesses: readonly Guess[];
  /** While there is one, a result would rest on no grounds, and should not be shown. */
  readonly question?: Question;
  /** The files as one table, or the first of them if they do not make one. */
  readonly table: Table;
  readonly columns: readonly ColumnRole[];
  /** The names in the column of models, or else those of the forecasts. */
  readonly models: readonly string[];
}

/** The choices so far. A guess never replaces one. */
class Draft {
  readonly guesses: Guess[] = [];
  readonly options: Record<string, ChosenOptions[string]>;

  constructor(chosen: ChosenOptions) {
    this.options = { ...chosen };
  }

  guess(option: string, value: OptionValue, reason: string): void {
    if (this.options[option] !== undefined) return;
    this.options[option] = value;
    this.guesses.push({ option, value, reason });
  }

  one(option: string): string | undefined {
    return this.list(option)?.[0];
  }

  list(option: string): string[] | undefined {
    const value = this.options[option] ?? false;
    return value === false ? undefined : value === true ? [] : [value].flat().map(String);
  }
}

/**
 * Guesses what the user has left open, each with its reason: the command, the file to join, the outcome, and the
 * columns of models, levels, draws and series. `files` are all the tables, joined ones too. Bad data are no error.
 *
 * @example guessChoices([{ name: "sales.csv", table }], { options: { by: ["store"] } }).options; // { by, outcome }
 */
export function guessChoices(
  files: readonly NamedTable[],
  chosen: { readonly command?: string | undefined; readonly options?: ChosenOptions | undefined } = {},
): Guesses {
  if (files.length === 0) throw new SdiError("invalid-option", "guessChoices needs at least one table");
  const draft = new Draft({ ...chosen.options, command: chosen.command });
  const { table, model } = combine(files, draft);
  const fileName = files.length === 1 ? files[0].name.replace(/^.*[/\\]/, "") : "";
  const candidates = outcomeCandidates(table, Object.values(draft.options).flat());

  const risk = guessRisk(table, draft.options);
  if (risk.isDesk) draft.guess("command", "backtest", risk.isDesk);
  const scores = draft.one("outcome") ? undefined : whyScores(table, candidates, fileName);
  if (scores) draft.guess("command", "rank", scores);
  const command = draft.one("command") ?? "compare";
  let question = command === "backtest" ? risk.question : undefined;
  if (command === "backtest") for (const { option, value, reason } of risk.guesses) draft.guess(option, value, reason);
  if (command === "compare" || command === "recalibrate") {
    const outcome = draft.one("outcome") || scores ? undefined : guessOutcome(table, candidates);
    if (outcome) draft.guess("outcome", outcome.column.name, outcome.reason);
    if (!draft.one("outcome")) question = askOutcome(table, candidates, model !== undefined || hasModels(table));
  }

  const read = (): Layout => roughLayout(table, withKnownNames(table, selectOptions(draft, command, model)));
  let layout = read();
  if (!question && command !== "forecast") {
    const guessed = draft.guesses.length;
    guessShape(draft, command, layout);
    if (draft.guesses.length > guessed) layout = read();
    question = guessValues(draft, command, layout);
    if (draft.guesses.at(-1)?.option === "forecasts") layout = read();
  }
  const set = Object.entries(draft.options).filter(([name, value]) => name !== "command" && (value ?? null) !== null);
  return {
    ...{ command, options: Object.fromEntries(set) as Guesses["options"], guesses: draft.guesses },
    ...(question && { question }),
    ...{ table, columns: rolesIn(layout), models: layout.model?.names ?? valueColumns(layout).map(({ name }) => name) },
  };
}

/** Guesses the file to join and a hub's type of rows, which the table depends on, and makes the table. */
function combine(files: readonly NamedTable[], draft: Draft): CombinedTable {
  const outcome = draft.one("outcome");
  const signs = [
    files.filter(({ table }) => outcome && attempt(() => columnNamed(table, outcome))),
    [suggestJoin(files) ?? []].flat(),
    files.filter(({ name }) => isOutcomeFileName(name.replace(/^.*[/\\]/, ""))),
  ];
  const joined = files.length > 1 ? signs.find(({ length }) => length === 1)?.[0] : undefined;
  if (joined) draft.guess("join", [joined.name], "it holds the outcomes, and the other files the forecasts");
  const those = (isJoined: boolean): NamedTable[] =>
    files.filter(({ name }) => (draft.list("join") ?? []).includes(name) === isJoined);
  const { table: first } = those(false)[0] ?? files[0];
  const score = draft.one("score") ?? "";
  const wanted =
    draft.one("sample") || score === "crps" ? "sample" : /^$|wis|quantile/.test(score) ? undefined : "mean";
  const { where, type } = chooseOutputType(first, counting(first.lines.length), wanted);
  if (where)
    draft.guess("where", where, `the rows are of several types, and those of type ${quote(type ?? "")} are judged`);

  const roles = {
    outcome,
    time: draft.one("time"),
    model: draft.one("model"),
    by: draft.list("by"),
    pool: draft.list("pool"),
  };
  const rows = { join: those(true), where: draft.list("where"), from: draft.one("from"), to: draft.one("to") };
  const { table, model } = attempt(() => combineTables(those(false), { ...roles, ...rows })) ??
    attempt(() => combineTables(those(false), { join: rows.join })) ?? { table: first, model: undefined };
  return { table: withoutTextCodes(table, draft.list("na")), model };
}

function askOutcome(table: Table, candidates: readonly Column[], isLong: boolean): Question {
  const names = candidates.map(({ name }) => name);
  if (!table.context?.joins.length && (names.every(isForecastName) || (isLong && names.length === 1)))
    return { option: "join", text: "These are forecasts alone. Which file holds what happened?", candidates: [] };
  const answers = [
    ...names.map((outcome) => ({ label: outcome, suggestion: { options: { outcome } } })),
    { label: "None: these are errors or scores", suggestion: { command: "rank", options: {} } },
  ];
  return { option: "outcome", text: "Which column is what happened?", candidates: names, answers };
}

function selectOptions(draft: Draft, command: string, model: string | undefined): SelectOptions {
  const ones = ["outcome", "time", "model", "quantile", "weights", "sample", "relativeTo", "scale"];
  const lists = ["forecasts", "covariates", "by", "pool", "within", "across", "dependsOn", "models"];
  const score = draft.one("score");
  const risks = draft.list("var") && [...(draft.list("var") ?? []), ...(draft.list("es") ?? [])];
  return {
    ...Object.fromEntries([
      ...ones.map((name) => [name, draft.one(name)]),
      ...lists.map((name) => [name, draft.list(name)]),
    ]),
    model: draft.one("model") ?? model,
    ...(score === "wis" && !draft.one("quantile") && { bounds: true }),
    ...(command === "rank"
      ? { scores: draft.list("scores") ?? true }
      : !score && command !== "backtest" && { alpha: null }),
    ...(command === "backtest" && {
      outcome: draft.one("pnl") ?? draft.one("loss") ?? draft.one("outcome"),
      forecasts: risks,
      pool: null,
    }),
  };
}

const REASONS: Readonly<Record<string, string>> = {
  model: "it says whose forecast each row is",
  quantile: "it holds quantile levels",
  sample: "it tells apart draws for the same outcome",
  score: "the columns are the bounds of intervals, which are judged together",
  pool: "rows that share a time differ in this, and get one verdict",
  by: "rows that share a time differ in this, and are judged apart",
};

function guessShape(draft: Draft, command: string, layout: Layout): void {
  for (const [option, value] of Object.entries(guessLayout(layout))) {
    // A score that the user chose has its own level, which a column of levels would replace.
    const clashes = option === "quantile" && (command === "backtest" || (draft.one("score") ?? "wis") !== "wis");
    const applies = Object.hasOwn(REASONS, option) && (option !== "sample" || command === "compare");
    if (applies && !clashes) draft.guess(option, value, REASONS[option]);
  }
}

/** A long table needs its one column of values. In a wide one, a price beside the sales is no forecast of them. */
function guessValues(draft: Draft, command: string, layout: Layout): Question | undefined {
  const { table, named, model, options } = layout;
  if (named.forecasts || options.bounds || command === "backtest") return undefined;
  const values = valueColumns(layout);
  const names = (columns: readonly Column[]): string[] => columns.map(({ name }) => name);
  const { outcome } = named;
  const others = values.filter(
    (one) =>
      isWeightName(one.name) || (outcome && isMeasureName(one.name) && likenessTo(table, outcome, one) === "far"),
  );
  const rest = values.filter((column) => !others.includes(column));
  if (model && rest.length > 1) {
    const option = command === "rank" ? "scores" : "forecasts";
    return { option, text: `Which column holds the ${option}?`, candidates: names(rest) };
  }
  if (others.length > 0 && rest.length > 0)
    draft.guess(
      "forecasts",
      names(rest),
      `${list(names(others).map(quote))} is named as another quantity than the outcome`,
    );
  return undefined;
}
