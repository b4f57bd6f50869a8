import type { Fluctuation } from "@sdi/inference";
import { type AnyComparison, crossChecks, significance } from "../content/verdicts.js";
import { extent, linearAxis } from "../svg/axis.js";
import { type Canvas, type Figure, figure } from "../svg/figure.js";
import { type LegendEntry, legend } from "../svg/legend.js";
import { box, horizontal, line } from "../svg/marks.js";
import { panels } from "../svg/panels.js";
import { colors } from "../svg/theme.js";
import type { Point } from "../svg/thin-line.js";
import { formatCount, formatPercent, pClause } from "../text/numbers.js";
import { mainTest } from "./evidence.js";
import type { ComparisonInput } from "./input.js";
import { shownPairs } from "./shown-forecasts.js";
import { timeAxisAt, timePanelLayout } from "./time-axis.js";

const robustLimit = { color: colors.alert, width: 1.1, dash: "5 3" };

/** The fluctuation test's path with its band, for each leading pair that has one. */
export function fluctuationFigures({ result, time }: ComparisonInput<AnyComparison>, canvas: Canvas): Figure[] {
  const { pairs, subject, note } = shownPairs(result);
  const checks = crossChecks(result);
  const tests = pairs.flatMap(({ pair, title }) => {
    const test = pair.fluctuation;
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
