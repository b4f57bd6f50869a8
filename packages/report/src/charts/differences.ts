import { type AnyComparison, findingPartsOf, hasTests, partLabels, significance } from "../content/verdicts.js";
import { type Canvas, type Figure, figure } from "../svg/figure.js";
import { forest } from "../svg/forest.js";
import { legend } from "../svg/legend.js";
import { formatNumber, pClause } from "../text/numbers.js";
import { betterSide, evidenceIn, intervalsClause, supportKey, supportNames, supportStyles } from "./evidence.js";
import { shownPairs } from "./shown-forecasts.js";

const mostRows = 30;

/** The differences in score, MCB and DSC with their intervals, marked by which tests find them. */
export function differencesFigure(result: AnyComparison, canvas: Canvas): Figure {
  const { pairs, subject, note } = shownPairs(result, mostRows);
  const parts = findingPartsOf(result);
  const evidenceOn = evidenceIn(result);
  const rows = pairs.map(({ pair }) => parts.map((part) => evidenceOn(pair, part)));
  const columns = parts.map((part, j) => ({
    title: partLabels[part],
    hint: betterSide[part],
    rows: rows.map((row) => [{ ...row[j], style: supportStyles[row[j].support] }]),
  }));
  const verdicts = supportNames(result);
  const values = rows.map((row, i) => {
    const each = row.map(
      ({ estimate, p, support }, j) =>
        `${partLabels[parts[j]]} ${formatNumber(estimate)} (${pClause(p, significance(result))}. ${verdicts[support]})`,
    );
    return `${pairs[i].title.join(" ")}: ${each.join(", ")}.`;
  });
  const split =
    parts.length > 1
      ? "The difference in score is the difference in MCB less the difference in DSC. Each panel has its own scale. "
      : "";
  return figure(
    {
      name: "differences",
      title: hasTests(result) ? "Differences with their intervals" : "Differences",
      description:
        `${subject}${hasTests(result) ? `, with ${intervalsClause(result)}` : ""}. ${split}` +
        `An arrow points to where the first forecast is the better one.${note}`,
      values: values.join(" "),
    },
    canvas.width,
    [
      legend(
        supportKey(
          result,
          rows.flat().map(({ support }) => support),
        ),
        canvas.width,
      ),
      ...forest(columns, canvas, { names: pairs.map(({ title }) => title), xTitle: subject }),
    ],
  );
}
