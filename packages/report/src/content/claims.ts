import { pClause } from "../text/numbers.js";
import { capitalized, listOf } from "../text/phrases.js";
import type { Evidence, Judge } from "./evidence.js";
import type { Support } from "./verdicts.js";
/** Something that a test may show, with the evidence for it. */
export interface Claim extends Evidence {
  readonly words: string;
}

/** A longer list of names ends in a count. */
const mostNames = 10;

export function names(list: readonly string[], conjunction = "and"): string {
  return listOf(list, conjunction, mostNames);
}

export function having<Item extends Evidence>(claims: readonly Item[], support: Support): Item[] {
  return claims.filter((claim) => claim.support === support);
}

/** The words with the p-values that support them, or with one p-value if they have no support. */
export function withP({ words, p, robustP, support }: Claim, size: number): string {
  const showsRobust = typeof robustP === "number" && (support === "both" || p === null);
  const clauses = [
    ...(p === null ? [] : [pClause(p, size)]),
    ...(showsRobust ? [`robust ${pClause(robustP, size)}`] : []),
  ];
  return clauses.length > 0 ? `${words} (${clauses.join(", ")})` : words;
}

/**
 * A sentence for the claims that only the main test supports, and one for those that only the robust test does.
 * `finds` turns the listed claims into what the test finds.
 */
export function disputes(
  claims: readonly Claim[],
  { mainTest, size }: Pick<Judge, "mainTest" | "size">,
  finds: (listed: string) => string,
  showsP: boolean,
): string[] {
  const tests = [
    { name: mainTest, alone: "main", p: (claim: Claim) => claim.p },
    { name: "the robust test", alone: "robust", p: (claim: Claim) => claim.robustP ?? null },
  ] as const;
  return tests.flatMap((test, i) => {
    const other = tests[1 - i];
    return [true, false].flatMap((otherRan) => {
      const own = having(claims, test.alone).filter((claim) => (other.p(claim) !== null) === otherRan);
      if (own.length === 0) return [];
      const listed = names(
        own.map((claim) => (showsP ? `${claim.words} (${pClause(test.p(claim), size)})` : claim.words)),
      );
      const otherP = showsP ? ` (${listOf(own.map((claim) => pClause(other.p(claim), size)))})` : "";
      const rest = otherRan ? `does not${otherP}` : "could not be computed";
      return [`${capitalized(test.name)} ${finds(listed)}, but ${other.name} ${rest}.`];
    });
  });
}
