// Errors, warnings and questions, with the buttons that act on them.
import { SdiError, type Suggestion, spell } from "@sdi/core";
import type { Question } from "@sdi/io";
import type { Notice, Remedy } from "../messages.js";
import { labelOf, spelling } from "./wording.js";

/** Makes the button that follows a suggestion, or none if the suggestion leads nowhere. */
export type Advise = (suggestion: Suggestion | undefined, label?: string) => Remedy[];

/** More answers than this are easier to give in the table of columns, which a question opens. */
const MOST_ANSWERS = 12;

export function failureOf(error: unknown, advise: Advise = () => []): Notice {
  if (!(error instanceof SdiError)) {
    return { code: "unexpected", message: `unexpected failure: ${error instanceof Error ? error.message : error}` };
  }
  const advised = advise(error.suggestion);
  const named = (error.phrase ?? []).flatMap((piece) => (typeof piece === "string" ? [] : pointerTo(piece.option)));
  const remedies = advised.length > 0 ? advised : named;
  return { code: error.code, message: spell(error.phrase ?? error.message, spelling), remedies };
}

/** A button that leads to the control of an option. */
function pointerTo(option: string): Remedy {
  return { label: option === "join" ? "Add the file of outcomes…" : `${labelOf(option)}…`, option };
}

/** A question, with a button for each likely answer. The last is always kept, since it may be "none of these". */
export function asked({ option, text, candidates, answers }: Question, advise: Advise): Notice {
  const all = answers ?? candidates.map((label) => ({ label, suggestion: { options: { [option]: label } } }));
  const remedies = all
    .toSpliced(MOST_ANSWERS, all.length - MOST_ANSWERS - 1)
    .flatMap((one) => advise(one.suggestion, one.label));
  return { code: "question", message: text, remedies: remedies.length > 0 ? remedies : [pointerTo(option)] };
}
