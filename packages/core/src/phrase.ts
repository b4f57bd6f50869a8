/** An option that a message names, by its name in the library, with the value to give it if there is one. */
export interface OptionMention {
  readonly option: string;
  readonly value?: string | number | boolean;
}

/** A message in pieces. Options stay data, so that each app can show them as its own flags or controls. */
export type Phrase = readonly (string | OptionMention)[];

/** How an app writes an option. */
export type Spelling = (mention: OptionMention) => string;

/** Names an option inside a `phrase`. */
export function option(name: string, value?: OptionMention["value"]): OptionMention {
  return value === undefined ? { option: name } : { option: name, value };
}

/**
 * A template tag for a message that names options.
 *
 * @example
 * phrase`the errors are persistent; use ${option("method", "robust")}`;
 */
export function phrase(texts: TemplateStringsArray, ...values: (string | number | OptionMention | Phrase)[]): Phrase {
  return texts.flatMap((text, i) => {
    const value = values[i] ?? [];
    return [text, typeof value === "number" ? String(value) : value].flat().filter((piece) => piece !== "");
  });
}

/** As a program would write it: `method: "robust"`. */
function inLibrary({ option, value }: OptionMention): string {
  return value === undefined ? option : `${option}: ${JSON.stringify(value)}`;
}

/** The message as text. By default its options are written as the library takes them. */
export function spell(message: string | Phrase, spelling: Spelling = inLibrary): string {
  if (typeof message === "string") return message;
  return message.map((piece) => (typeof piece === "string" ? piece : spelling(piece))).join("");
}

/** The pieces, if they are worth keeping beside the text: that is, if they name an option. */
export function ifNamesOption(message: string | Phrase): Phrase | undefined {
  return typeof message !== "string" && message.some((piece) => typeof piece !== "string") ? message : undefined;
}
