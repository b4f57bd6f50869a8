import type { ComparisonInput } from "../charts/input.js";
import { shownPairs } from "../charts/shown-forecasts.js";
import { timeAxisAt, timePanelLayout } from "../charts/time-axis.js";
import type { AnyComparison } from "../content/verdicts.js";
import { significance } from "../content/verdicts.js";
import { extent, linearAxis } from "../svg/axis.js";
import type { Canvas, Figure } from "../svg/figure.js";
import { figure } from "../svg/figure.js";
import { legend } from "../svg/legend.js";
import { dots, horizontal, line } from "../svg/marks.js";
import { panels } from "../svg/panels.js";
import { colors } from "../svg/theme.js";
import type { Point } from "../svg/thin-line.js";
import { formatPercent } from "../text/numbers.js";
import type { ComparisonSection } from "./section.js";

const monitorInFull =
  "The anytime p-value is one over the Bayes factor of the t test (Gönen, Johnson, Lu and Westfall 2005). It may be " +
  "looked at after every new outcome, at some cost in power. On dependent data that holds approximately.";

/** Whether the comparison is decided yet, for someone who tests again as the data come in. */
export const monitor: ComparisonSection = {
  title: "Is it decided yet?",
  findings: ({ settings }) =>
    settings.monitor
      ? ["The findings on the score hold however often you look. Any other test holds for a single look."]
      : [],
  figures: evidenceFigures,
  // The rows of the differences fill these.
  columns: ["pValueAnytime", "pValueAnytimeAdjusted"],
  method: ({ settings }) => (settings.monitor ? [monitorInFull] : []),
  sources: [
    ["Gönen, Johnson, Lu and Westfall", 2005, "The Bayesian two-sample t test", "The American Statistician 59"],
  ],
};

/** The evidence at each past time, against the line at which a pair is decided. */
function evidenceFigures({ result, time }: ComparisonInput<AnyComparison>, canvas: Canvas): Figure[] {
  if (!result.settings.monitor) return [];
  const { pairs, note } = shownPairs(result);
  const paths = pairs.map(({ pair }) => ({ pair, looks: pair.evidence ?? [] })).filter(({ looks }) => looks.length > 0);
  if (paths.length === 0) return [];
  const size = significance(result);
  const decided = -Math.log10(size);
  const threshold = { color: colors.alert, width: 1.2, dash: "5 3" };
  const list = paths.map(({ pair, looks }) => {
    const { times } = timeAxisAt(
      time,
      looks.map(({ row }) => row),
    );
    const points = looks.map(({ log10Evidence }, i): Point => [times[i], log10Evidence]);
    return {
      title: [pair.first, `against ${pair.second}`],
      y: linearAxis(
        extent(
          [0, decided],
          points.map(([, value]) => value),
        ),
        0.08,
      ),
      marks: [
        horizontal(decided, threshold),
        line(points, { color: colors.accent }),
        dots(points.slice(-1), { color: colors.accent }),
      ],
    };
  });
  const { x, xTitle } = timeAxisAt(
    time,
    paths.flatMap(({ looks }) => looks.map(({ row }) => row)),
  );
  const adjusted = result.settings.adjust === "holm" ? " The line is not adjusted for the number of pairs." : "";
  const description =
    "The evidence that the scores differ, at each time from the data up to that time alone. It is the base-10 " +
    `logarithm of the e-value: 1 is an anytime p-value of 0.1, and 2 one of 0.01. Above the dashed line, the pair is decided.${adjusted}${note}`;
  const key = [
    { text: "Evidence", color: colors.accent },
    { text: `Decided at ${formatPercent(size)}`, ...threshold },
  ];
  const axes = { x, xTitle, y: linearAxis(extent(...list.map(({ y }) => y.domain))), yTitle: "Evidence, log₁₀ e" };
  return [
    figure({ name: "evidence", title: "The evidence so far", description }, canvas.width, [
      legend(key, canvas.width),
      panels(list, canvas, { ...axes, ...timePanelLayout(list.length, canvas) }),
    ]),
  ];
}
