import type { Grouped, GroupResult } from "./grouped.js";
import { type Spelling, spell } from "./phrase.js";
import type { Warning } from "./warning.js";

interface Warned {
  readonly warnings: readonly Warning[];
}

type Said<Code> = Omit<Warning, "code"> & { readonly code: Code };

/** A result whose warnings, and those and the errors of its groups, name options in an app's own way. */
export function respell<Result extends Warned | Grouped<Warned>>(result: Result, spelling: Spelling): Result {
  const rewrite = <Code>({ code, message, phrase, suggestion }: Said<Code>): Said<Code> => ({
    code,
    message: spell(phrase ?? message, spelling),
    ...(suggestion && { suggestion }),
  });
  const inGroup = (group: GroupResult<Warned>): GroupResult<Warned> =>
    "error" in group
      ? { ...group, error: rewrite(group.error) }
      : { ...group, result: respell(group.result, spelling) };
  return {
    ...result,
    warnings: result.warnings.map(rewrite),
    ...("groups" in result && { groups: result.groups.map(inGroup) }),
  };
}
