// From the tables and the user's choices to a request: guess what is open, keep what applies, and select the series.
import { SdiError, type Suggestion } from "@sdi/core";
import { type ColumnRole, type Guesses, guessChoices, type NamedTable, type Selection } from "@sdi/io";
import {
  type Analysis,
  analyse,
  applySuggestion,
  type Command,
  canFollow,
  checkRequest,
  keepApplicable,
  optionsOf,
  type RunOptions,
  type Selected,
  selectRequest,
} from "@sdi/run";
import { namesColumns, namesIn, withChange } from "../choices/choices.js";
import { type Advise, asked, failureOf } from "../choices/remedies.js";
import { labelOf } from "../choices/wording.js";
import type { Choices, Column, Notice, Setup, Work } from "../messages.js";

type Asked = Pick<Setup, "command" | "options">;

export interface Prepared {
  readonly setup: Setup;
  readonly advise: Advise;
  /** The analysis, which is made when it is first asked for. */
  analysis(): Analysis;
}

const FIRST_ROWS = 4;

/** The options for the roles that are found without being named. */
const FOUND: Partial<Record<ColumnRole["role"], string>> = { forecast: "forecasts", score: "scores", time: "time" };

export function prepare(
  read: readonly NamedTable[] | { readonly error: unknown },
  { files, choices }: Work,
  given: RunOptions,
): Prepared {
  const tables = "error" in read ? [] : read;
  const guessed = "error" in read ? undefined : guess(tables, choices);
  const command = (guessed?.command ?? choices.command ?? "compare") as Command;
  let request: Asked = keepApplicable({ command, options: takenBy(command, guessed?.options ?? choices.options) });
  const advise: Advise = (suggestion, label) => {
    if (!suggestion || !canFollow(request, suggestion)) return [];
    const change = changeFor(suggestion, request, choices, tables);
    return [{ label: label ?? suggestionLabel(suggestion, command), change }];
  };
  const select = (): Selected => {
    // The tables have been read, so the request needs only the files' names.
    const named = files.map(({ name }) => ({ name, data: {} }));
    return selectRequest(tables, checkRequest({ ...request, files: named }), given);
  };
  let selected: Selected | undefined;
  let failure: Notice | undefined = guessed?.question && asked(guessed.question, advise);
  try {
    if ("error" in read) throw read.error;
    if (!failure) {
      const first = select();
      // Only the selection shows that some options do not apply, such as Murphy diagrams to a set of quantiles.
      const count = Object.keys(request.options).length;
      request = keepApplicable(request, { selection: first.selection });
      selected = Object.keys(request.options).length < count ? select() : first;
    }
  } catch (error) {
    failure = failureOf(error, advise);
  }
  const selection = selected?.selection;
  const offered = optionsOf(command).filter((row) => row.name in request.options || !row.whyNot?.(request, selection));
  const setup: Setup = {
    ...request,
    offered: offered.map(({ name }) => name),
    guesses: guessed?.guesses.filter(({ option }) => option === "command" || option in request.options) ?? [],
    rows: guessed?.table.lines.length ?? 0,
    columns: guessed ? columnsOf(guessed, request, selection) : [],
    forecasts: selection?.reading?.forecasts ?? [],
    models: guessed?.models ?? [],
    failure,
  };
  let analysed: Analysis | undefined;
  const analysis = (): Analysis => {
    if (!selected) throw new SdiError("invalid-option", failure?.message ?? "");
    analysed ??= analyse(selected);
    if (analysed.failure) throw analysed.failure;
    return analysed;
  };
  return { setup, advise, analysis };
}

/** The options that a command takes, in the table's order. Those chosen for another are no grounds for a guess. */
function takenBy(command: Command, options: Choices["options"]): Choices["options"] {
  return Object.fromEntries(optionsOf(command).map(({ name }) => [name, options[name]]));
}

function guess(tables: readonly NamedTable[], { command, options }: Choices): Guesses {
  return guessChoices(tables, { command, options: command ? takenBy(command, options) : options });
}

function suggestionLabel({ command, options }: Suggestion, current: Command): string {
  if (command && command !== current) return labelOf("command", command);
  const entries = Object.entries(options);
  const set = entries.filter(([, value]) => value !== null);
  return (set.length > 0 ? set : entries).map(([option, value]) => labelOf(option, value)).join(" · ");
}

/** The change to the user's choices that makes the suggested request. */
function changeFor(suggestion: Suggestion, request: Asked, choices: Choices, tables: readonly NamedTable[]): Choices {
  const { command, options } = applySuggestion(request, suggestion);
  const dropped = Object.keys(request.options).filter((name) => !(name in options));
  const touched = [...Object.keys(suggestion.options), ...dropped];
  // What a new command would guess anyway stays a guess, and so follows its grounds when they change.
  const moved = command === request.command ? undefined : withChange(choices, { command, options: {} });
  const anyway = moved ? guess(tables, moved).options : {};
  const needed = optionsOf(command).filter(
    ({ name }) => touched.includes(name) && (!moved || JSON.stringify(anyway[name]) !== JSON.stringify(options[name])),
  );
  // A comparison takes one of a backtest's outcomes. All are kept, with their sign, for the way back.
  const { pnl, loss } = request.options;
  const changed = Object.fromEntries(needed.map(({ name }) => [name, options[name] ?? null]));
  return { command, options: { ...(moved && (pnl || loss) && { pnl, loss }), ...changed } };
}

/** The table's first rows, and each column's role as the analysis takes it. */
function columnsOf({ table, columns }: Guesses, { command, options }: Asked, selection?: Selection): Column[] {
  const roles = optionsOf(command).filter(namesColumns);
  const found = new Map((selection?.columns ?? columns).map((column) => [column.name, column]));
  return table.columns.map(({ name, cell }) => {
    const { role = "unused", reason = "" } = found.get(name) ?? {};
    const option = roles.find((row) => namesIn(options[row.name]).includes(name))?.name ?? FOUND[role];
    const cells = Array.from({ length: Math.min(table.lines.length, FIRST_ROWS) }, (_, row) => shortened(cell(row)));
    return { name, role: option, used: Boolean(option) || role !== "unused", reason: option ? "" : reason, cells };
  });
}

/** Typed formats give every digit of a number, which is more than a glance needs. */
function shortened(cell: string | number): string {
  if (typeof cell === "string") return cell;
  return Number.isNaN(cell) ? "" : String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(7)));
}
