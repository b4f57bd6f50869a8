import type { Fluctuation } from "@sdi/inference";
import type { ComparisonInput } from "../charts/input.js";
import { shownPairs } from "../charts/shown-forecasts.js";
import { timeAxisAt, timePanelLayout } from "../charts/time-axis.js";
import { disputes, having, names, withP } from "../content/claims.js";
import { pairLabel, pColumns, unadjusted } from "../content/columns.js";
import { rowsOf } from "../content/estimate-rows.js";
import type { Evidence, Judge } from "../content/evidence.js";
import { judgeOf, mainTest } from "../content/evidence.js";
import { varianceInFull } from "../content/method.js";
import type { AnyComparison, AnyPair } from "../content/verdicts.js";
import {
  crossChecks,
  hasManyPairs,
  hasTests,
  leadingPairs,
  referenceForecast,
  significance,
} from "../content/verdicts.js";
import { extent, linearAxis } from "../svg/axis.js";
import type { Canvas, Figure } from "../svg/figure.js";
import { figure } from "../svg/figure.js";
import type { LegendEntry } from "../svg/legend.js";
import { legend } from "../svg/legend.js";
import { box, horizontal, line } from "../svg/marks.js";
import { panels } from "../svg/panels.js";
import { colors } from "../svg/theme.js";
import type { Point } from "../svg/thin-line.js";
import type { TableBlock } from "../table.js";
import { columnsOf, tableOf } from "../table.js";
import { formatCount, formatPercent, pClause } from "../text/numbers.js";
import { counted } from "../text/phrases.js";
import type { ComparisonSection } from "./section.js";

const fluctuationInFull =
  "The fluctuation test (Giacomini and Rossi 2010) takes the largest standardized difference in score over a moving " +
  "window. A steady advantage can reject it too.";

const fluctuationTest = "the usual fluctuation test";

/** The test that two forecasts are equally good at every date. */
export const fluctuation: ComparisonSection = {
  title: "Fluctuation test",
  isExtra: true,
  findings: (result) => fluctuationFindings(result, judgeOf(result)),
  tables: fluctuationTables,
  figures: fluctuationFigures,
  pairRows(pair, robust) {
    if (!pair.fluctuation) return [];
    const { statistic, pValue, extreme } = pair.fluctuation;
    const [row] = rowsOf("fluctuation", { estimate: extreme.difference, statistic, pValue }, robust?.fluctuation);
    return [{ ...row, from: extreme.from ?? extreme.firstRow + 1, to: extreme.to ?? extreme.lastRow + 1 }];
  },
  method: ({ pairs }) => (pairs.some((pair) => pair.fluctuation) ? [fluctuationInFull] : []),
  sources: [
    [
      "Giacomini and Rossi",
      2010,
      "Forecast comparisons in unstable environments",
      "Journal of Applied Econometrics 25",
    ],
  ],
};

/** A pair's test, with its signs for the pair as it is shown. */
function testOf({ fluctuation: test, isReversed }: AnyPair): Fluctuation | undefined {
  if (!test || !isReversed) return test;
  return {
    ...test,
    extreme: { ...test.extreme, difference: 0 - test.extreme.difference },
    path: test.path.map(({ row, value }) => ({ row, value: 0 - value })),
  };
}

/** A pair's fluctuation test, with its extreme window in words. */
interface FluctuationEntry extends Evidence {
  readonly pair: AnyPair;
  readonly test: Fluctuation;
  /** "2008-01-02 to 2010-05-04", or "row 12 to row 57" where the dates are not known. */
  readonly window: string;
  /** The forecast with the lower score in that window, unless they tie. */
  readonly ahead: string | undefined;
}

function fluctuationEntries(pairs: readonly AnyPair[], judge: Judge): FluctuationEntry[] {
  return pairs.flatMap((pair) => {
    const test = testOf(pair);
    if (!test) return [];
    const row = (position: number): string => `row ${formatCount(position + 1)}`;
    const { firstRow, lastRow, difference, from = row(firstRow), to = row(lastRow) } = test.extreme;
    const ahead = difference === 0 ? undefined : difference < 0 ? pair.first : pair.second;
    return [{ ...judge.pair(pair, (one) => one.fluctuation?.pValue), pair, test, window: `${from} to ${to}`, ahead }];
  });
}

/** The null is equal skill at every date, so a rejection shows a period of difference, and not that the lead changes. */
function fluctuationFindings(result: AnyComparison, judge: Judge): string[] {
  const entries = fluctuationEntries(leadingPairs(result), judge);
  if (entries.length === 0) return [];
  if (!hasManyPairs(result)) return entries.map((entry) => pairOverTime(entry, judge));
  const reference = referenceForecast(result);
  const claims = entries.map((entry) => ({ ...entry, words: entry.pair.first }));
  const [shown, open, untested] = (["both", "none", "untested"] as const).map((support) =>
    having(claims, support).map(({ words }) => words),
  );
  const clauses = [
    ...(shown.length > 0 ? [`${reference} differs at some dates from ${names(shown)}`] : []),
    ...(open.length > 0 ? [`no period sets ${reference} clearly apart from ${names(open, "or")}`] : []),
    ...(untested.length > 0 ? [`${names(untested)} could not be tested`] : []),
  ];
  const disputed = disputes(
    claims,
    { ...judge, mainTest: fluctuationTest },
    (listed) => `finds a period of difference from ${listed}`,
    false,
  );
  return [[`By the fluctuation test, ${clauses.join("; ") || "the two tests disagree"}.`, ...disputed].join(" ")];
}

function pairOverTime(entry: FluctuationEntry, judge: Judge): string {
  const both = `${entry.pair.first} and ${entry.pair.second}`;
  const said = (words: string): string => withP({ ...entry, words }, judge.size);
  const widest = `The gap is widest from ${entry.window}, in favour of ${entry.ahead}.`;
  switch (entry.support) {
    case "untested":
      return `The fluctuation test could not be computed for ${both}.`;
    case "none":
      return `${said(`The fluctuation test finds no period in which ${both} clearly differ`)}.`;
    case "both":
      return `${said(`The fluctuation test finds that ${both} differ at some dates`)}. ${widest}`;
    default: {
      const claim = { ...entry, words: `${both} differ at some dates` };
      return `${disputes([claim], { ...judge, mainTest: fluctuationTest }, (listed) => `finds that ${listed}`, true)[0]} ${widest}`;
    }
  }
}

/** The leading pairs, with the window in which each differs most. */
function fluctuationTables(result: AnyComparison): TableBlock[] {
  const judge = judgeOf(result);
  const entries = fluctuationEntries(leadingPairs(result), judge);
  if (entries.length === 0 || !hasTests(result)) return [];
  const many = hasManyPairs(result);
  const window = counted(entries[0].test.window, result.times === undefined ? "row" : "time");
  const against = many ? ` against ${referenceForecast(result)}` : "";
  const column = columnsOf(entries);
  const caption = `Fluctuation test of equal scores at every date${against} (windows of ${window}${unadjusted(result)})`;
  const table = tableOf(caption, [
    column(many ? "Forecast" : "Pair", ({ pair }) => (many ? pair.first : pairLabel(pair))),
    column("Widest gap", (entry) => entry.window),
    column("Difference there", ({ test }) => test.extreme.difference, "number"),
    column("Statistic", ({ test }) => test.statistic, "number"),
    ...pColumns("p", entries, judge.size),
  ]);
  return [{ ...table, float: { label: "fluctuation", method: [fluctuationInFull, varianceInFull(result)] } }];
}

const robustLimit = { color: colors.alert, width: 1.1, dash: "5 3" };

/** The fluctuation test's path with its band, for each leading pair that has one. */
function fluctuationFigures({ result, time }: ComparisonInput<AnyComparison>, canvas: Canvas): Figure[] {
  const { pairs, subject, note } = shownPairs(result);
  const checks = crossChecks(result);
  const tests = pairs.flatMap(({ pair, title }) => {
    const test = testOf(pair);
    if (!test || test.criticalValue === null || test.path.length === 0) return [];
    const { times } = timeAxisAt(
      time,
      test.path.map(({ row }) => row),
    );
    const points = test.path.map(({ value }, i): Point => [times[i], value]);
    return [
      { title, test, points, limit: test.criticalValue, robust: limitOnPath(test, checks.pair(pair)?.fluctuation) },
    ];
  });
  if (tests.length === 0) return [];

  const list = tests.map(({ title, points, limit, robust }) => ({
    title,
    marks: [
      box({ y: [-limit, limit] }, { color: colors.accent, opacity: 0.25 }),
      horizontal(0),
      ...robust.map((value) => horizontal(value, robustLimit)),
      line(points, { color: colors.ink, width: 1.4 }),
    ],
  }));
  const { x, xTitle } = timeAxisAt(
    time,
    tests[0].test.path.map(({ row }) => row),
  );
  const y = linearAxis(
    extent(
      ...tests.map(({ points, limit, robust }) => [-limit, limit, ...robust, ...points.map(([, value]) => value)]),
    ),
  );
  const checked = tests.some(({ robust }) => robust.length > 0);
  const band = `${formatPercent(result.settings.level)} band`;
  const key: LegendEntry[] = [
    { text: subject, color: colors.ink },
    { text: checked ? `${band} of ${mainTest(result)}` : band, color: colors.band, shape: "box" },
    ...(checked ? [{ text: "Band of the robust test", ...robustLimit }] : []),
  ];
  const about = {
    name: "fluctuation",
    title: "Fluctuation test",
    description:
      `${subject}: the standardized mean difference in score over a moving window of ` +
      `${formatCount(tests[0].test.window)} times, drawn at the window's end. Below zero, the first was better in that ` +
      `window. A path that leaves the band anywhere rejects that the two were equally good at every date.${note}`,
    values: tests
      .map(({ title, test }) => `${title.join(" ")}: ${pClause(test.pValue, significance(result))}.`)
      .join(" "),
  };
  const axes = { x, y, xTitle: `${xTitle} (end of the window)`, yTitle: "Standardized difference" };
  return [
    figure(about, canvas.width, [
      legend(key, canvas.width),
      panels(list, canvas, { ...axes, ...timePanelLayout(list.length, canvas) }),
    ]),
  ];
}

/** The robust test divides the same path by another standard error, so its band is rescaled to fit the path drawn. */
function limitOnPath({ statistic }: Fluctuation, robust: Fluctuation | undefined): number[] {
  if (!statistic || !robust?.statistic || robust.criticalValue === null) return [];
  const limit = (robust.criticalValue * statistic) / robust.statistic;
  return [-limit, limit];
}
