import { formatPercent } from "../../text/numbers.js";
import type { Judge } from "../evidence.js";
import { type AnyComparison, ranking } from "../verdicts.js";
import { disputes, having, names } from "./claims.js";

/** Who is in the model confidence set. With a cross-check, a forecast is plainly out only if both sets leave it out. */
export function confidenceSetFindings(result: AnyComparison, judge: Judge): string[] {
  const set = result.confidenceSet;
  if (!set || set.forecasts.length < 2) return [];
  const claims = ranking(result).map(({ name }) => ({ ...judge.membership(name), words: name }));
  const [kept, out] = (["none", "both"] as const).map((support) => having(claims, support).map(({ words }) => words));
  const subject = `${formatPercent(set.level)} model confidence set`;
  if (kept.length + out.length < claims.length) {
    const agreed = `Both ${subject}s hold ${names(kept)}${out.length > 0 ? `, and both rule out ${names(out)}` : ""}.`;
    const disputed = disputes(
      claims,
      { ...judge, mainTest: "the bootstrap" },
      (listed) => `rules out ${listed}`,
      false,
    );
    return [[agreed, ...disputed].join(" ")];
  }
  if (kept.length === 1) return [`The ${subject} holds only ${kept[0]}.`];
  const who = out.length === 0 ? "every forecast" : names(kept);
  return [`The ${subject} holds ${who}: none of them can be ruled out as the best.`];
}
