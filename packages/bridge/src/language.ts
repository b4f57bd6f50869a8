import type { OptionValue, Spelling, Suggestion } from "@sdi/core";
import { type Command, optionsOf, type StoredRequest } from "@sdi/run";

/** How a language writes a call. */
export interface Language {
  /** The package's name, as it stands before a function's. */
  readonly prefix: string;
  readonly equals: string;
  /** Its words for true, false and null, and for the commands and options whose own names it has taken. */
  readonly words: Readonly<Record<string, string>>;
  list(items: readonly string[]): string;
  mapping(pairs: readonly (readonly string[])[]): string;
}

export const PYTHON: Language = {
  prefix: "sdipy.",
  equals: "=",
  words: { true: "True", false: "False", null: "None", from: "from_", lambda: "lambda_" },
  list: (items) => `[${items.join(", ")}]`,
  mapping: (pairs) => `{${pairs.map((pair) => pair.join(": ")).join(", ")}}`,
};

export const R: Language = {
  prefix: "sdir::",
  equals: " = ",
  words: { true: "TRUE", false: "FALSE", null: "NULL", rank: "rank_scores" },
  list: (items) => `c(${items.join(", ")})`,
  mapping: (pairs) => `c(${pairs.map((pair) => pair.join(" = ")).join(", ")})`,
};

export function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

/** What a language calls an option or a command. */
export function argumentName({ words }: Language, name: string): string {
  return words[name] ?? snakeCase(name);
}

function literal(language: Language, value: OptionValue | null): string {
  const quoted = (texts: readonly string[]): string[] => texts.map((text) => JSON.stringify(text));
  if (Array.isArray(value)) return value.length === 1 ? quoted(value)[0] : language.list(quoted(value));
  if (value === null || typeof value === "boolean") return language.words[String(value)];
  return typeof value === "object" ? language.mapping(Object.entries(value).map(quoted)) : JSON.stringify(value);
}

/** A name alone is quoted, since many are common words. So is `join`, whose table has no name here. */
export function spellingOf(language: Language): Spelling {
  return ({ option, value }) => {
    const name = argumentName(language, option);
    return value === undefined || option === "join" ? `\`${name}\`` : name + language.equals + literal(language, value);
  };
}

export type Call = Pick<StoredRequest, "command" | "options">;

/** What turns one call into the next: the function to call, and the arguments that differ. */
export function changeOf(language: Language, call: Call, next: Call): Required<Suggestion> {
  // A list's only item may stand by itself, and an empty list of columns is the same as true.
  const key = (value: unknown): string => JSON.stringify(value === true ? [] : [value].flat());
  const changed = optionsOf(next.command)
    .filter(({ name }) => key(call.options[name]) !== key(next.options[name]))
    .map(({ name }) => [
      argumentName(language, name),
      key(next.options[name]) === "[]" || (next.options[name] ?? null),
    ]);
  return { command: argumentName(language, next.command), options: Object.fromEntries(changed) };
}

/** The next call as code. For the same function it shows only what changes, as in `compare(..., pool="store")`. */
export function writeCall(language: Language, call: Call, next: Call): string {
  const isSame = call.command === next.command;
  const { command, options } = changeOf(language, isSame ? call : { ...call, options: {} }, next);
  const written = Object.entries(options).map(
    ([name, value]) => name + language.equals + (name === "join" && value ? "join" : literal(language, value)),
  );
  return `${language.prefix}${command}(${[isSame ? "..." : "data", ...written].join(", ")})`;
}

/** A call's arguments as a request's options. Names may be given as numbers, and conditions as values by column. */
export function toOptions(
  language: Language,
  command: Command,
  given: Readonly<Record<string, unknown>>,
): Call["options"] {
  const asText = (value: unknown): unknown => (typeof value === "number" ? String(value) : value);
  const entries = optionsOf(command).map(({ name, type }) => {
    const value = given[argumentName(language, name)];
    if (type === "conditions" && value?.constructor === Object) {
      const conditions = Object.entries(value).map(([column, kept]) => [kept].flat().map((one) => `${column}=${one}`));
      return [name, conditions.flat()];
    }
    if (!["column", "columns", "forecast", "list"].includes(type)) return [name, value];
    return [name, Array.isArray(value) ? value.map(asText) : asText(value)];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
