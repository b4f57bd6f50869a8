import { ifNamesOption, type Phrase, spell } from "./phrase.js";
import type { Suggestion } from "./suggestion.js";

/** A caveat that travels with a result. Each package has codes of its own, and later releases may add more. */
export interface Warning {
  readonly code: string;
  readonly message: string;
  /** The message in pieces, where it names options. */
  readonly phrase?: Phrase;
  /** The position of the value in doubt in its series, from 0, where there is one. */
  readonly index?: number;
  /** The change to the request that the message advises, where there is one. */
  readonly suggestion?: Suggestion;
}

export function warning(code: string, message: string | Phrase, suggestion?: Suggestion): Warning {
  const phrase = ifNamesOption(message);
  return { code, message: spell(message), ...(phrase && { phrase }), ...(suggestion && { suggestion }) };
}
