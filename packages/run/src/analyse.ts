import { type Grouped, respell, SdiError, type Suggestion, spell, type Warning } from "@sdi/core";
import type { Diagnostics } from "@sdi/inference";
import { analyseGroups, type Group, type Provenance, type Selection } from "@sdi/io";
import { answerOf, type Labels, relabel, type Wording } from "@sdi/report";
import type { GroupsDiffer } from "./commands/groups-differ.js";
import { checkJsonSize } from "./commands/json-size.js";
import type { Extras, Finding } from "./job.js";
import { checkRules } from "./request/check-options.js";
import { type CheckedRequest, VERSION } from "./request/request.js";
import { toStored } from "./request/stored.js";
import { applySuggestion, canFollow } from "./request/suggestions.js";
import type { Selected } from "./select.js";

type Groups = Grouped<Finding> & GroupsDiffer & { readonly kind: "groups" };

/** What a request comes to. Its `kind` says which of these it is. */
export type Result = (Finding | Groups) &
  Provenance & {
    readonly version: typeof VERSION;
    /** The few sentences that open the text. */
    readonly answer: string;
  };

/** A result with all that is needed to show it. */
export interface Analysis extends Extras {
  readonly request: CheckedRequest;
  readonly selection: Selection;
  /** How its text writes options and advice. */
  readonly wording: Wording;
  readonly result: Result;
  /** With `figures`: the data of each compared group's figures, from the fits that were tested. */
  readonly diagnostics: ReadonlyMap<Group, Diagnostics>;
  /** Present if no group could be analysed. The result then only says why, for each. */
  readonly failure?: SdiError;
}

/** Analyses each group of rows, and words the result as the caller asked. */
export function analyse({ request, selection, job, given }: Selected): Analysis {
  const unused = checkRules(request, selection);
  if (given.forJson) checkJsonSize(request, selection);
  const total = selection.groups.filter((group) => "series" in group).length;
  const diagnostics = new Map<Group, Diagnostics>();
  let done = 0;
  const found: Finding | Grouped<Finding> = analyseGroups(selection, (_, group) => {
    const inGroups = { step: `${job.step}, group ${done + 1} of ${total}`, share: done++ / total };
    given.onProgress?.(total > 1 ? inGroups : { step: job.step });
    // The data of the figures are kept beside the result, which is plain JSON.
    const { diagnostics: own, ...result }: Finding & { diagnostics?: Diagnostics } = job.analyse(group);
    if (own) diagnostics.set(group, own);
    return result;
  });
  const raw = job.revise?.(found) ?? found;
  const advised = withSoundAdvice({ ...raw, warnings: [...unused, ...raw.warnings] } as typeof raw, request);
  const { spelling = (mention) => spell([mention]), writeRequest } = given;
  const wording: Wording = { spelling, commandFor: (one) => writeRequest?.(applySuggestion(toStored(request), one)) };
  const spelled = respell(advised, spelling);
  const extras = job.extras?.(spelled) ?? {};
  const worded = relabel(spelled, request.options.labels as Labels | undefined);
  const tagged: Finding | Groups = "groups" in worded ? { kind: "groups", ...worded } : worded;
  const answer = tagged.kind === "forecast" ? (extras.notes?.[0] ?? "") : answerOf(worded as never, wording);
  const result = { ...{ kind: tagged.kind, version: VERSION, answer }, ...tagged } as Result;
  return { request, selection, wording, result, diagnostics, ...extras, ...failureOf(advised) };
}

/** Leaves out any suggestion that this request cannot follow, such as an option that its command does not take. */
function withSoundAdvice<R extends Finding | Grouped<Finding>>(result: R, request: CheckedRequest): R {
  const sound = <Said extends { readonly suggestion?: Suggestion }>(said: Said): Said =>
    !said.suggestion || canFollow(request, said.suggestion) ? said : { ...said, suggestion: undefined };
  const warnings: Warning[] = result.warnings.map((said: Warning) => sound(said));
  if (!("groups" in result)) return { ...result, warnings };
  const groups = result.groups.map((group) =>
    "error" in group
      ? { ...group, error: sound(group.error) }
      : { ...group, result: withSoundAdvice(group.result, request) },
  );
  return { ...result, warnings, groups };
}

function failureOf(result: Finding | Grouped<Finding>): Pick<Analysis, "failure"> {
  if (!("groups" in result)) return {};
  const errors = result.groups.flatMap((group) => ("error" in group ? [group.error] : []));
  if (errors.length < result.groups.length) return {};
  const { phrase, message, suggestion } = errors[0];
  const said = ["no group could be analysed; the first: ", ...(phrase ?? [message])];
  return { failure: new SdiError("invalid-data", said, undefined, suggestion) };
}
