import type { Evidence } from "../content/evidence.js";
import { judgeOf, mainTest } from "../content/evidence.js";
import {
  type AnyComparison,
  type AnyPair,
  crossChecks,
  hasCrossCheck,
  hasFewOrigins,
  hasTests,
  type Part,
  pairPartsOf,
  type Support,
  significance,
} from "../content/verdicts.js";
import type { Extent } from "../svg/axis.js";
import type { LegendEntry } from "../svg/legend.js";
import type { DotStyle } from "../svg/marks.js";
import { colors } from "../svg/theme.js";
import { formatPercent } from "../text/numbers.js";

/** One part of a pair's difference, and what the tests make of it. */
export interface JudgedDifference extends Evidence {
  readonly estimate: number;
  readonly interval: Extent | null;
  /** The cross-check's interval, if there is one. */
  readonly whisker: Extent | null;
}

/** Looks up the evidence on a part of any of the result's pairs, either way round. The pair must have that part. */
export function evidenceIn(result: AnyComparison): (pair: AnyPair, part: Part) => JudgedDifference {
  const [checks, judge, shown] = [crossChecks(result), judgeOf(result), pairPartsOf(result)];
  return (pair, asked) => {
    const part = asked === "mcb" && !shown.includes(asked) ? "score" : asked;
    const { estimate, interval } = pair[part] ?? pair.score;
    return {
      ...judge.difference(pair, part),
      estimate,
      interval,
      whisker: checks.pair(pair)?.[part]?.interval ?? null,
    };
  };
}

/** Symbols differ as well as colours, so that a grey print loses nothing. */
export const supportStyles: Readonly<Record<Support, DotStyle>> = {
  both: { color: colors.accent },
  main: { color: colors.alert, fill: colors.paper, symbol: "triangle" },
  robust: { color: colors.teal, fill: colors.paper, symbol: "square" },
  none: { color: colors.muted, fill: colors.paper },
  untested: { color: colors.data, symbol: "diamond" },
};

/** "5%", or "5% after Holm's adjustment". */
function testSize(result: AnyComparison): string {
  return formatPercent(significance(result)) + (result.settings.adjust === "holm" ? " after Holm's adjustment" : "");
}

export function supportNames(result: AnyComparison): Readonly<Record<Support, string>> {
  return {
    both: `Significant at ${testSize(result)}${hasCrossCheck(result) ? " by both tests" : ""}`,
    main: `By ${mainTest(result)} only`,
    robust: "By the robust test only",
    none: "Not significant",
    untested: hasFewOrigins(result) ? "Too few origins for a finding" : "Not tested",
  };
}

/** The kinds of support that a legend explains: those that occur, and the two that give the others their meaning. */
function supportsToExplain(result: AnyComparison, found: readonly Support[]): Support[] {
  const always: Support[] = hasTests(result) && !hasFewOrigins(result) ? ["both", "none"] : [];
  return (["both", "main", "robust", "none", "untested"] as const).filter(
    (kind) => always.includes(kind) || found.includes(kind),
  );
}

export function supportKey(result: AnyComparison, found: readonly Support[]): LegendEntry[] {
  const names = supportNames(result);
  return supportsToExplain(result, found).map((kind) => ({ text: names[kind], shape: "dot", ...supportStyles[kind] }));
}

/** "95% intervals", with what a caption must add about them. */
export function intervalsClause(result: AnyComparison): string {
  const { adjust, level, monitor } = result.settings;
  const which = hasCrossCheck(result) ? ` (thick for ${mainTest(result)}, thin for the robust one)` : "";
  return `${adjust === "holm" ? "unadjusted " : ""}${formatPercent(level)} intervals${which}${monitor ? " for a single look" : ""}`;
}

/** Which side of zero favours the first forecast. */
export const betterSide: Readonly<Record<Part, string>> = { score: "← better", mcb: "← better", dsc: "better →" };
