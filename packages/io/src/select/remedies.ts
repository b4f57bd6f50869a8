import { type ErrorCode, type OptionMention, option, type Phrase, SdiError, type Suggestion } from "@sdi/core";

/**
 * Options that together get past an error. Each replaces the value that the option had; lists are joined by commas.
 *
 * @deprecated Use an error's `suggestion`.
 */
export type Remedy = readonly OptionMention[];

/** New values for options, by their names in a request. Conditions in `where` add to those given. */
export type Change = Readonly<Record<string, string | true | readonly string[]>>;

/** An error that other options would avoid. */
export class RemediableError extends SdiError {
  readonly changes: readonly Change[];

  constructor(code: ErrorCode, message: Phrase, changes: readonly Change[], suggestion?: Suggestion) {
    super(code, message, undefined, suggestion);
    this.changes = changes;
  }
}

/**
 * The ways past an error of `selectSeries`, likeliest first.
 *
 * @deprecated Use the error's `suggestion`, which is there only if following it is sound.
 */
export function remediesOf(error: unknown): readonly Remedy[] {
  return error instanceof RemediableError ? error.changes.map(mentions) : [];
}

function mentions(change: Change): OptionMention[] {
  return Object.entries(change).flatMap(([name, value]) => {
    if (value === true || value.length === 0) return option(name);
    return (name === "where" ? [value].flat() : [[value].flat().join(",")]).map((text) => option(name, text));
  });
}

/** A change as part of a message. */
export function inWords(change: Change): Phrase {
  return mentions(change).flatMap((mention, i) => (i === 0 ? [mention] : [" ", mention]));
}

/** A change as a suggestion. A column of levels displaces the score. */
export function toSuggestion(change: Change): Suggestion {
  return { options: { ...change, ...(change.quantile && { score: null }) } };
}
