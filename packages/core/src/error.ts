import { ifNamesOption, type Phrase, spell } from "./phrase.js";
import type { Suggestion } from "./suggestion.js";

/**
 * Why a call failed. `invalid-option` and `unknown-name` mean that the call was wrong;
 * the others, that the data cannot be used.
 */
export type ErrorCode =
  | "invalid-option"
  | "unknown-name"
  | "invalid-data"
  | "unreadable-file"
  | "ambiguous-data"
  | "unequal-length"
  | "not-finite"
  | "outside-domain"
  | "too-few-rows"
  | "too-large"
  | "no-convergence";

/** The one error that SDI throws. Its message is for people, its `code` for programs. */
export class SdiError extends Error {
  override readonly name = "SdiError";
  readonly code: ErrorCode;
  /** The position of the value at fault in its series, from 0, where there is one. Messages count rows from 1. */
  readonly index: number | undefined;
  /** The message in pieces, where it names options. */
  readonly phrase: Phrase | undefined;
  /** The change to the request that gets past the error, where a sound one is known. */
  readonly suggestion: Suggestion | undefined;

  constructor(code: ErrorCode, message: string | Phrase, index?: number, suggestion?: Suggestion) {
    super(spell(message));
    this.phrase = ifNamesOption(message);
    this.code = code;
    this.index = index;
    this.suggestion = suggestion;
  }
}
