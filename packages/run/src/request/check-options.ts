import { type OptionValue, option, type Phrase, phrase, SdiError, type Warning, warning } from "@sdi/core";
import type { Selection } from "@sdi/io";
import type { Asked, Command, OptionRow, ValueTypes } from "../options/row.js";
import { optionsOf, optionTable } from "../options/table.js";

const isText = (value: unknown): value is string => typeof value === "string";
const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Each type in words, with its test. */
const TYPES: Readonly<Record<keyof ValueTypes, readonly [string, (value: unknown) => boolean]>> = {
  switch: ["true or false", (value) => typeof value === "boolean"],
  number: ["a number", Number.isFinite],
  text: ["text", isText],
  numberOrText: ["a number or text", (value) => isText(value) || Number.isFinite(value)],
  choice: ["text", isText],
  column: ["a column's name", isText],
  columns: ["a list of columns' names", isList],
  forecast: ["a forecast's name", isText],
  list: ["a list of texts", isList],
  conditions: ['a list of conditions such as "store=a,b"', isList],
  files: ["a list of files", isList],
  labels: ["an object of new names by the old", (value) => isRecord(value) && Object.values(value).every(isText)],
};

function takesList({ type }: OptionRow): boolean {
  return TYPES[type][1] === isList;
}

/** The options in their checked form. Those that are `null` are left out, and a list's only item is put in a list. */
export function checkTypes(command: Command, options: unknown = {}): Record<string, OptionValue> {
  if (!isRecord(options)) throw wrongCall(`a request's options must be an object, got ${shown(options)}`);
  const rows = optionsOf(command);
  const entries = Object.entries(options).flatMap(([name, value]) => {
    const row = rows.find((candidate) => candidate.name === name);
    if (value === undefined || (value === null && optionTable.some((known) => known.name === name))) return [];
    if (!row) throw unknownOption(name, command);
    return row.alone && value === false ? [] : [[name, checkValue(row, value)] as const];
  });
  return Object.fromEntries(entries);
}

function checkValue(row: OptionRow, given: unknown): OptionValue {
  if (row.alone && given === true) return takesList(row) ? [] : true;
  const value = takesList(row) && isText(given) ? [given] : given;
  const [words, fits] = TYPES[row.type];
  const choices = row.type === "choice" ? row.choices : undefined;
  if (fits(value) && (!choices || choices.includes(value as string))) return value as OptionValue;
  const rule = choices ? `one of ${choices.join(", ")}` : words + (row.alone ? ", or true" : "");
  throw wrongCall(phrase`${option(row.name)} must be ${rule}, got ${shown(given)}`);
}

function unknownOption(name: string, command: Command): SdiError {
  if (name === "scoreFile") {
    return wrongCall('a request cannot have "scoreFile": it is code, which only the flag --score-file loads');
  }
  const takers = optionTable.filter((row) => row.name === name).flatMap((row) => row.commands);
  if (takers.length > 0) return wrongCall(phrase`${option(name)} is not for ${command}, but for ${takers.join(", ")}`);
  const fold = (text: string): string => text.toLowerCase().replace(/[^a-z]|s$/g, "");
  const names = optionsOf(command).map((row) => row.name);
  const meant = names.find((known) => fold(known) === fold(name));
  const advice = meant ? `write "${meant}"` : `those of ${command} are ${names.join(", ")}`;
  return wrongCall(`unknown option ${shown(name)}; ${advice}`);
}

/** Why an option that the request gives does not apply. A value that only repeats the default always does. */
export function objection(row: OptionRow, request: Asked, selection?: Selection): Phrase | undefined {
  const value = request.options[row.name];
  if (value === undefined || String(value) === row.default) return undefined;
  if (typeof value === "boolean" && value === (row.default === "on")) return undefined;
  const named = value === false || (row.type === "choice" && isText(value)) ? value : undefined;
  const reason = row.whyNot?.(request, selection);
  return reason === undefined ? undefined : phrase`${option(row.name, named)} ${reason}`;
}

/** Refuses an option that does not apply. It returns the warnings for those that releases let pass. */
export function checkRules(request: Asked, selection?: Selection): Warning[] {
  return optionsOf(request.command).flatMap((row) => {
    const message = objection(row, request, selection);
    if (!message) return [];
    if (!row.warnsOnly) throw new SdiError("invalid-option", message, undefined, row.instead?.(request));
    return [warning("option-unused", message, { options: { [row.name]: null } })];
  });
}

export function wrongCall(message: string | Phrase): SdiError {
  return new SdiError("invalid-option", message);
}

/** A value for a message, cut short if it is long. */
export function shown(value: unknown): string {
  const text = typeof value === "object" || isText(value) ? JSON.stringify(value) : String(value);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}
