import type { Spelling, Suggestion } from "@sdi/core";

/** How advice is written for the caller's users. */
export interface Wording {
  /** How an option is written, such as `--relative-to last`. Default: as the library takes it. */
  readonly spelling?: Spelling | undefined;
  /** The whole command that follows a suggestion. Default: none is shown. */
  readonly commandFor?: ((suggestion: Suggestion) => string | undefined) | undefined;
}
