// Errors, warnings and questions, with the buttons that act on them.
import { type Phrase, SdiError, type Suggestion, spell } from "@sdi/core";
import type { Question } from "@sdi/io";
import { type Command, optionsOf, takesList } from "@sdi/run";
import type { Failure, Remedy } from "../messages.js";
import { labelOf, spelling } from "./wording.js";

/** Makes the button that follows a suggestion, or none if the suggestion leads nowhere. */
export type Advise = (suggestion: Suggestion | undefined, label?: string) => Remedy[];

/** More answers than this are easier to give in the table of columns, which a question opens. */
const MOST_ANSWERS = 12;

export function failureOf(error: unknown, advise: Advise = () => []): Failure {
  if (!(error instanceof SdiError)) {
    return { code: "unexpected", message: `unexpected failure: ${error instanceof Error ? error.message : error}` };
  }
  const advised = advise(error.suggestion);
  const remedies = advised.length > 0 ? advised : pointersIn(error.phrase);
  return { code: error.code, message: spell(error.phrase ?? error.message, spelling), remedies };
}

/** A button for each option that a message names, which leads to its control. */
function pointersIn(phrase: Phrase = []): Remedy[] {
  return phrase.flatMap((piece) => (typeof piece === "string" ? [] : pointerTo(piece.option)));
}

function pointerTo(option: string): Remedy {
  return { label: option === "join" ? "Add the file of outcomes…" : `${labelOf(option)}…`, option };
}

/** A question, with a button for each likely answer. */
export function asked({ option, text, candidates, answers }: Question, command: Command, advise: Advise): Failure {
  const isList = optionsOf(command).some((row) => row.name === option && takesList(row));
  const named = candidates
    .slice(0, MOST_ANSWERS)
    .map((label): Remedy => ({ label, change: { command, options: { [option]: isList ? [label] : label } } }));
  const given = answers?.flatMap(({ label, suggestion }) => advise(suggestion, label)) ?? named;
  return { code: "question", message: text, remedies: given.length > 0 ? given : [pointerTo(option)] };
}
