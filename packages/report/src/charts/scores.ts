import { type AnyComparison, crossChecks, hasCrossCheck, hasTests, type Support } from "../content/verdicts.js";
import { type Canvas, type Figure, figure } from "../svg/figure.js";
import { forest } from "../svg/forest.js";
import { type LegendEntry, legend } from "../svg/legend.js";
import { formatNumber, formatPercent } from "../text/numbers.js";
import { supportStyles } from "./evidence.js";
import { omissionNote, shownForecasts } from "./shown-forecasts.js";

const mostRows = 40;

/** Each forecast's mean score with its interval, and its place in the confidence set if there is one. */
export function scoresFigure(result: AnyComparison, canvas: Canvas): Figure {
  const forecasts = shownForecasts(result, mostRows);
  const checks = crossChecks(result);
  const sets = [result.confidenceSet, checks.confidenceSet].filter((set) => set !== undefined);
  const standing = (name: string): Support => {
    const holding = sets.filter((set) => set.forecasts.some((one) => one.name === name && one.included));
    return holding.length === sets.length ? "both" : holding.length > 0 ? "main" : "none";
  };
  const rows = forecasts.map(({ name, score }) => [
    { ...score, whisker: checks.forecast(name)?.score.interval, style: supportStyles[standing(name)] },
  ]);
  const level = formatPercent(result.settings.level);
  const key: LegendEntry[] = [
    { text: `In the ${level} confidence set`, shape: "dot", ...supportStyles.both },
    ...(sets.length > 1 ? [{ text: "In one method's set only", shape: "dot", ...supportStyles.main } as const] : []),
    { text: "Ruled out", shape: "dot", ...supportStyles.none },
  ];
  const intervals =
    `, with its ${level} interval${hasCrossCheck(result) ? " (thin for the robust method)" : ""}. Scores rise and ` +
    "fall together, so two forecasts can clearly differ though their intervals overlap";
  return figure(
    {
      name: "scores",
      title: "Mean scores",
      description: `Each forecast's mean score${hasTests(result) ? intervals : ""}.${omissionNote(forecasts.length, result.forecasts.length)}`,
      values: forecasts.map(({ name, score }) => `${name}: ${formatNumber(score.estimate)}.`).join(" "),
    },
    canvas.width,
    [
      ...(sets.length > 0 ? [legend(key, canvas.width)] : []),
      ...forest([{ title: "Score", hint: "← better", rows }], canvas, {
        names: forecasts.map(({ name }) => [name]),
        xTitle: "Mean score",
        zero: false,
      }),
    ],
  );
}
