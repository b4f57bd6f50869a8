import { type Grouped, type OptionMention, respell, type Warning } from "@sdi/core";
import { shellWord } from "./invocation.js";

export interface Warned {
  readonly warnings: readonly Warning[];
}

/** An option as the words of a command: `dateOrder: "dmy"` is `--date-order dmy`, `crossCheck: false` is `--no-cross-check`. */
export function flagWords({ option, value }: OptionMention): string[] {
  const name = option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  if (value === false) return [`--no-${name}`];
  return value === undefined || value === true || value === "" ? [`--${name}`] : [`--${name}`, String(value)];
}

/** An option as it is typed in a shell. */
export function asFlag(mention: OptionMention): string {
  return flagWords(mention).map(shellWord).join(" ");
}

/** The result with flags in its warnings and its groups' errors. Every result passes here before it is formatted. */
export function withFlags<Result extends Warned | Grouped<Warned>>(result: Result): Result {
  return respell(result, asFlag);
}
