import type { Grouped } from "@sdi/core";
import {
  type AnyComparison,
  type AnyPair,
  findingPartsOf,
  hasCrossCheck,
  hasTests,
  partLabels,
  partsOf,
  ranking,
  reversed,
  type Support,
  sharedPairs,
} from "../content/verdicts.js";
import { kindOf } from "../kind.js";
import type { Extent } from "../svg/axis.js";
import { canvasOf, type Figure, type FigureOptions, figure } from "../svg/figure.js";
import { forest, type Tree } from "../svg/forest.js";
import { type LegendEntry, legend } from "../svg/legend.js";
import type { DotStyle } from "../svg/marks.js";
import { colors, type SeriesStyle, seriesStyle } from "../svg/theme.js";
import { counted } from "../text/phrases.js";
import {
  betterSide,
  evidenceIn,
  intervalsClause,
  type JudgedDifference,
  supportKey,
  supportNames,
  supportStyles,
} from "./evidence.js";
import { omissionNote } from "./shown-forecasts.js";

/** More rows than this have no names, and are sorted instead. */
const mostNamedRows = 48;
/** More symbols than this in one row cannot be told apart. */
const mostRivals = 6;

interface Row {
  readonly name: string;
  readonly result: AnyComparison;
  /** The reference's score. */
  readonly score: number;
  /** For each rival, the evidence on each part, unless the group lacks that forecast. */
  readonly evidence: readonly (readonly JudgedDifference[] | undefined)[];
}

/**
 * The figure `groups`: a row for each group, with the other forecasts' differences from one reference. There is none
 * unless two groups have a pair with that reference. It takes the groups' results, or their figures' inputs.
 */
export function groupFigures(
  { groups }: Grouped<AnyComparison> | Grouped<{ readonly result: AnyComparison }>,
  options: FigureOptions = {},
): Figure[] {
  const canvas = canvasOf(options);
  const analysed = groups.flatMap((group) => {
    if (!("result" in group)) return [];
    return [
      {
        name: Object.values(group.key).join(", "),
        result: kindOf(group.result)
          ? (group.result as AnyComparison)
          : (group.result as { result: AnyComparison }).result,
      },
    ];
  });
  const ranked = overallRanking(analysed.map(({ result }) => result));
  const reference = analysed[0]?.result.settings.baseline ?? ranked[0];
  const rivals = ranked.filter((name) => name !== reference).slice(0, mostRivals);
  const rows = analysed.flatMap(({ name, result }) => rowOf(name, result, reference, rivals));
  if (rows.length < 2) return [];

  // The groups' scores may differ in size by orders of magnitude, so shares are shown wherever they have a meaning.
  const relative = rows.every(({ score }) => score > 0);
  const unit = ({ score }: Row): number => (relative ? score / 100 : 1);
  const named = rows.length <= mostNamedRows;
  const lead = (row: Row): number => (row.evidence[0]?.[0].estimate ?? Number.MAX_VALUE) / unit(row);
  if (!named) rows.sort((a, b) => lead(a) - lead(b));
  const { result: typical } = rows.find(({ result }) => hasTests(result)) ?? rows[0];
  const single = rivals.length === 1;
  // A forecast keeps the style of its place in the call, as in the other figures.
  const inOrder = [...new Set(rows.flatMap(({ result }) => result.forecasts.map(({ name }) => name)))];
  const styles = rivals.map((name) => seriesStyle(inOrder.includes(name) ? inOrder.indexOf(name) : inOrder.length));
  const tree = ({ estimate, interval, whisker, support }: JudgedDifference, rival: number, size: number): Tree => {
    const scaled = (ends: Extent | null): Extent | null => (single && ends ? [ends[0] / size, ends[1] / size] : null);
    const style = single ? supportStyles[support] : rivalStyle(styles[rival], support);
    return { estimate: estimate / size, interval: scaled(interval), whisker: scaled(whisker), style };
  };
  const columns = findingPartsOf(typical).map((part, j) => ({
    title: partLabels[part],
    hint: betterSide[part],
    rows: rows.map((row) => row.evidence.flatMap((parts, rival) => (parts ? [tree(parts[j], rival, unit(row))] : []))),
  }));

  const found = rows.flatMap(({ evidence }) => evidence.flatMap((parts) => parts?.map(({ support }) => support) ?? []));
  const subject = `${single ? rivals[0] : "Each forecast"} minus ${reference}${relative ? ", in percent of the latter's score" : ""}`;
  const small = rows.filter(({ result }) =>
    result.warnings.some(({ code }) => code === "small-sample" || code === "few-times"),
  );
  const absent = groups.length - rows.length;
  const description = [
    `${subject}, with a row for each of ${counted(rows.length, "group")}`,
    named ? "" : `, sorted by the difference in score of ${rivals[0]}`,
    single && hasTests(typical) ? `, and ${intervalsClause(typical)}.` : ".",
    typical.settings.baseline === null
      ? ` ${reference} has the best average rank of the forecasts that most groups have.`
      : "",
    " No test is adjusted for the number of groups, so some reject by chance.",
    small.length > 0 ? ` In ${counted(small.length, "group")} the sample is so short that the tests are rough.` : "",
    absent > 0 ? ` Left out: ${counted(absent, "group")} with no such difference.` : "",
    omissionNote(rivals.length + 1, ranked.length, "that rank best"),
  ].join("");
  return [
    figure({ name: "groups", title: "Differences in each group", description }, canvas.width, [
      ...(single ? [supportKey(typical, found)] : rivalKeys(typical, rivals, styles, found)).map((key) =>
        legend(key, canvas.width),
      ),
      ...forest(columns, canvas, {
        names: named ? rows.map(({ name }) => [name]) : undefined,
        xTitle: `${subject}, by ${Object.keys(groups[0].key).join(", ")}`,
      }),
    ]),
  ];
}

/** First the forecasts that are in the most groups, and among those the lowest sum of ranks. */
function overallRanking(results: readonly AnyComparison[]): string[] {
  const tallies = new Map<string, { groups: number; ranks: number }>();
  for (const result of results) {
    ranking(result).forEach(({ name }, rank) => {
      const { groups, ranks } = tallies.get(name) ?? { groups: 0, ranks: 0 };
      tallies.set(name, { groups: groups + 1, ranks: ranks + rank });
    });
  }
  return [...tallies].sort(([, a], [, b]) => b.groups - a.groups || a.ranks - b.ranks).map(([name]) => name);
}

function rowOf(name: string, result: AnyComparison, reference: string, rivals: readonly string[]): Row[] {
  const pairs: readonly AnyPair[] = sharedPairs(result);
  const against = pairs.flatMap((pair) =>
    pair.second === reference ? [pair] : pair.first === reference ? [reversed(pair)] : [],
  );
  const evidenceOn = evidenceIn(result);
  const evidence = rivals.map((rival) => {
    const pair = against.find(({ first }) => first === rival);
    return pair && partsOf(result).map((part) => evidenceOn(pair, part));
  });
  const score = result.forecasts.find((forecast) => forecast.name === reference)?.score.estimate;
  return score === undefined || !evidence.some(Boolean) ? [] : [{ name, result, score, evidence }];
}

/** Among several rivals the colour and the symbol name the forecast, so the filling tells what the tests find. */
function rivalStyle({ color, symbol }: SeriesStyle, support: Support): DotStyle {
  return { color, symbol, fill: support === "both" ? color : isSplit(support) ? colors.guide : colors.paper };
}

function isSplit(support: Support): boolean {
  return support === "main" || support === "robust";
}

function rivalKeys(
  typical: AnyComparison,
  rivals: readonly string[],
  styles: readonly SeriesStyle[],
  found: readonly Support[],
): LegendEntry[][] {
  const filling = (text: string, fill: string): LegendEntry => ({ text, shape: "dot", color: colors.ink, fill });
  const fillings = [
    filling(supportNames(typical).both, colors.ink),
    ...(hasCrossCheck(typical) && found.some(isSplit) ? [filling("By one test only", colors.guide)] : []),
    filling(found.includes("untested") ? "Not significant, or not tested" : "Not significant", colors.paper),
  ];
  return [
    rivals.map((text, rival) => ({
      text,
      shape: "dot",
      ...rivalStyle(styles[rival], hasTests(typical) ? "both" : "none"),
    })),
    ...(hasTests(typical) ? [fillings] : []),
  ];
}
