import { type ErrorCode, type OptionMention, type Phrase, SdiError } from "@sdi/core";

/** Options that together get past an error. Each replaces the value that the option had; lists are joined by commas. */
export type Remedy = readonly OptionMention[];

/** An error that other options would avoid. */
export class RemediableError extends SdiError {
  readonly remedies: readonly Remedy[];

  constructor(code: ErrorCode, message: Phrase, remedies: readonly Remedy[]) {
    super(code, message);
    this.remedies = remedies;
  }
}

/** The ways past an error of `selectSeries`, likeliest first, so that an app can offer each as a whole command. */
export function remediesOf(error: unknown): readonly Remedy[] {
  return error instanceof RemediableError ? error.remedies : [];
}

/** A remedy as part of a message. */
export function together(remedy: Remedy): Phrase {
  return remedy.flatMap((mention, i) => (i === 0 ? [mention] : [" ", mention]));
}
