import type { Comparison, PairResult } from "@sdi/inference";
import {
  decidingP,
  hasManyPairs,
  leadingPairs,
  type Part,
  partLabels,
  parts,
  referenceForecast,
  rejects,
  significance,
} from "../content/verdicts.js";
import { type Axis, axisTitle, extent, linearAxis } from "../svg/axis.js";
import { translated } from "../svg/element.js";
import { type Canvas, type Drawing, type Figure, figure } from "../svg/figure.js";
import { frame, gapBetween, overhang } from "../svg/frame.js";
import { centredLabel, label, labelLines, partLines, widestLabel } from "../svg/label.js";
import { legend } from "../svg/legend.js";
import { dots, line, vertical } from "../svg/marks.js";
import { colors, lineHeight } from "../svg/theme.js";
import { formatNumber, formatPercent, pClause } from "../text/numbers.js";

const mostRows = 30;
const hints: Readonly<Record<Part, string>> = { score: "(← better)", mcb: "(← better)", dsc: "(better →)" };

/** The differences in score, MCB and DSC with their intervals, on one scale. */
export function differencesFigure(result: Comparison, canvas: Canvas): Figure {
  const all = leadingPairs(result);
  const pairs = all.slice(0, mostRows);
  const size = significance(result);
  const many = hasManyPairs(result);
  const adjusted = result.settings.adjust === "holm";
  const x = linearAxis(extent([0], ...pairs.flatMap((pair) => parts.map((part) => pair[part].interval))), 0.06);
  const names = pairs.map(({ first, second }) => (many ? [first] : [first, `−\u00a0${second}`]));
  const rows = { pairs, size, x, labels: names.map((name) => partLines(name, 0.3 * canvas.width)) };
  const strips = canvas.width < 520 ? parts.map((part) => [part]) : [parts];
  const subject = many ? `Each forecast minus ${referenceForecast(result)}` : "First forecast minus second";
  const xTitle = labelLines(axisTitle(subject, x), canvas.width - 16, 2);
  const level = `${formatPercent(size)}${adjusted ? " after Holm's adjustment" : ""}`;
  const key = [
    { text: `Significant at ${level}`, color: colors.accent, shape: "dot" },
    { text: "Not significant", color: colors.muted, shape: "ring" },
  ] as const;
  const values = pairs.map((pair, i) => {
    const each = parts.map(
      (part) => `${partLabels[part]} ${formatNumber(pair[part].estimate)} (${pClause(decidingP(pair[part]), size)})`,
    );
    return `${names[i].join(" ")}: ${each.join(", ")}.`;
  });
  return figure(
    {
      name: "differences",
      title: "Differences with their intervals",
      description:
        `${subject}, with ${adjusted ? "unadjusted " : ""}${formatPercent(result.settings.level)} intervals. ` +
        "The difference in score is the difference in MCB less the difference in DSC. The arrows point to where the " +
        `first forecast is the better one.${pairs.length < all.length ? ` The ${mostRows} with the lowest scores are shown.` : ""}`,
      values: values.join(" "),
    },
    canvas.width,
    [
      legend(key, canvas.width),
      ...strips.map((shown) => strip(shown, rows, canvas)),
      { markup: label(canvas.width / 2, 8, xTitle, { "text-anchor": "middle" }), height: xTitle.length * lineHeight },
    ],
  );
}

interface Rows {
  readonly pairs: readonly PairResult[];
  readonly labels: readonly string[][];
  readonly size: number;
  readonly x: Axis;
}

/** The rows' labels, and beside them a panel for each part. */
function strip(shown: readonly Part[], { pairs, labels, size, x }: Rows, canvas: Canvas): Drawing {
  const left = Math.ceil(widestLabel(labels.flat())) + 16;
  const length = (canvas.width - left) / shown.length;
  const gap = gapBetween(x, length);
  const width = Math.floor((canvas.width - left - overhang(x, length) - gap * (shown.length - 1)) / shown.length);
  const rowHeight = Math.max(pairs.length > 3 ? 22 : 40, ...labels.map((lines) => lines.length * lineHeight + 9));
  const height = rowHeight * pairs.length;
  const y: Axis = { type: "linear", domain: [0, pairs.length] };
  const names = labels.map((lines, i) => centredLabel(-10, (i + 0.5) * rowHeight, lines, { "text-anchor": "end" }));
  const drawn = shown.map((part, j) => {
    const marks = pairs.flatMap(({ [part]: difference }, i) => {
      const clear = rejects(decidingP(difference), size);
      const stroke = clear ? colors.accent : colors.muted;
      const row = pairs.length - i - 0.5;
      return [
        line(
          difference.interval.map((end) => [end, row]),
          { color: stroke, width: 1.8 },
        ),
        dots([[difference.estimate, row]], { color: stroke, fill: clear ? stroke : colors.paper }),
      ];
    });
    const heading =
      label(0, -7, partLabels[part], { "font-weight": "bold" }) +
      label(42, -7, hints[part], { fill: colors.muted, "font-size": 11 });
    const plot = frame([vertical(0), ...marks], { width, height, x, y, grid: "x" });
    return translated(j * (width + gap), 0, heading + plot);
  });
  return { markup: translated(left, 20, names.join("") + drawn.join("")), height: height + 50 };
}
