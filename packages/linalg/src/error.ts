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

  constructor(code: ErrorCode, message: string, index?: number) {
    super(message);
    this.code = code;
    this.index = index;
  }
}
