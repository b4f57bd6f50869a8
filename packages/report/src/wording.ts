import type { Spelling, Suggestion, Warning } from "@sdi/core";
import { spell } from "@sdi/core";

/** How advice is written for the caller's users. */
export interface Wording {
  /** How an option is written, such as `--relative-to last`. Default: as the library takes it. */
  readonly spelling?: Spelling | undefined;
  /** The whole command that follows a suggestion. Default: none is shown. */
  readonly commandFor?: ((suggestion: Suggestion) => string | undefined) | undefined;
}

/** The message of a warning or an error, with its options spelled. */
export function messageOf({ message, phrase }: Pick<Warning, "message" | "phrase">, { spelling }: Wording): string {
  return spelling && phrase ? spell(phrase, spelling) : message;
}
