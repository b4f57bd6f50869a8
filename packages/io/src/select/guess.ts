import type { OptionValue, Suggestion } from "@sdi/core";

/** What the user has chosen, by the options' names in a request. `null` means "none", and is not guessed. */
export type ChosenOptions = Readonly<Record<string, OptionValue | null | undefined>>;

/** A value for an option that the user left open. */
export interface Guess {
  readonly option: string;
  readonly value: OptionValue;
  /** The grounds, as in "its name says that it is what happened". */
  readonly reason: string;
}

/** What to ask when nothing gives good grounds for a guess. */
export interface Question {
  /** The option that the answer sets. */
  readonly option: string;
  readonly text: string;
  /** The values to choose from. There are none if the answer is a further file. */
  readonly candidates: readonly string[];
  /** In place of the candidates, where the answers set different options. */
  readonly answers?: readonly { readonly label: string; readonly suggestion: Suggestion }[];
}
