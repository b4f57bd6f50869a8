import type { Evidence } from "../content/evidence.js";
import { judgeOf, mainTest } from "../content/evidence.js";
import { stars } from "../content/stars.js";
import {
  type AnyPair,
  hasCrossCheck,
  leader,
  partLabels,
  parts,
  ranking,
  reversed,
  type Support,
  significance,
} from "../content/verdicts.js";
import { powerOfTen, unitExponent } from "../svg/axis.js";
import { element, translated } from "../svg/element.js";
import { type Canvas, type Figure, figure } from "../svg/figure.js";
import { centredLabel, label, labelLines, typeset, widestLabel } from "../svg/label.js";
import { type LegendEntry, legend } from "../svg/legend.js";
import { colors, lineHeight } from "../svg/theme.js";
import { columnFormat, formatPercent, formatPValue, pClause } from "../text/numbers.js";
import type { Decomposed } from "./error-bars.js";
import type { JudgedDifference } from "./evidence.js";
import { evidenceIn } from "./evidence.js";
import { omissionNote } from "./shown-forecasts.js";

const mostForecasts = 10;
const cellGap = 4;
const partWidth = 40;
/** The outline of a line on which the two tests disagree. */
const outlines: Readonly<Partial<Record<Support, string>>> = { main: "4 2", robust: "1 2" };

interface Cells {
  readonly width: number;
  readonly lineHeight: number;
  readonly fontSize: number;
  readonly size: number;
  /** Whether there is room to spell things out. */
  readonly roomy: boolean;
  write(value: number): string;
}

/** Each forecast's tests of zero on the diagonal, and the differences, row minus column, below it. */
export function matrixFigure(result: Decomposed, canvas: Canvas): Figure {
  const { baseline, adjust } = result.settings;
  const ranked = ranking(result).sort((a, b) => Number(b.name === baseline) - Number(a.name === baseline));
  const forecasts = ranked.slice(0, mostForecasts);
  const rows = forecasts.map((row, i) => forecasts.slice(0, i).flatMap(({ name }) => pairOf(result, row.name, name)));
  const columns = Math.max(...rows.map((pairs) => pairs.length)) + 1;
  const evidenceOn = evidenceIn(result);
  const evidence = rows.flat().flatMap((pair) => parts.map((part) => evidenceOn(pair, part)));
  const estimates = evidence.map(({ estimate }) => estimate);
  const exponent = unitExponent(Math.max(0, ...estimates.map(Math.abs)));
  const format = columnFormat(
    estimates.map((value) => value / 10 ** exponent),
    columns > 5 ? 2 : 3,
  );
  const write = (value: number): string => typeset(format(value / 10 ** exponent));

  const rowNames = forecasts.map(({ name }) => labelLines(name, Math.min(130, 0.22 * canvas.width), 3));
  const left = Math.ceil(widestLabel(rowNames.flat())) + 14 + partWidth;
  const fontSize = columns > 5 ? 11 : 12;
  const least = Math.ceil(Math.max(40, widestLabel(estimates.map(write), fontSize)) + 1.5 * fontSize + 6);
  const width = Math.max(least, Math.min(240, Math.floor((canvas.width - left - 4) / columns) - cellGap));
  const total = Math.max(canvas.width, left + columns * (width + cellGap) + 4);
  const size = significance(result);
  const cells: Cells = {
    width,
    lineHeight: fontSize + (columns > 5 ? 4 : 8),
    fontSize,
    size,
    roomy: width >= 110,
    write,
  };
  const rowHeight = 3 * cells.lineHeight + cellGap + 2;

  const judge = judgeOf(result);
  const zeroTests = forecasts.map((forecast) => [judge.component(forecast, "mcb"), judge.component(forecast, "dsc")]);
  const drawn = forecasts.map((forecast, i) => {
    const differences = rows[i].map((pair) =>
      differenceCell(
        pair,
        parts.map((part) => evidenceOn(pair, part)),
        cells,
      ),
    );
    const boxes = [...differences, ownCell(zeroTests[i], cells)];
    const heading = rows.slice(i + 1).some((pairs) => pairs.length > i)
      ? columnName(forecast.name, i, total - left, cells)
      : "";
    const partNames = parts.map((part, line) =>
      label(-6, baselineOf(line, cells), partLabels[part], { fill: colors.muted, "font-size": 10 }),
    );
    const names =
      centredLabel(-partWidth - 6, 1.5 * cells.lineHeight, rowNames[i], { fill: colors.ink }) + partNames.join("");
    const content = boxes.map((box, j) => translated(j * (width + cellGap), 0, box)).join("");
    const sized = element("g", { "font-size": fontSize }, content);
    return translated(left, i * rowHeight, element("g", { "text-anchor": "end" }, names) + heading + sized);
  });
  const top = labelLines(forecasts[0].name, total - left - 8, 2).length * lineHeight + 6;
  const occurs = (kind: Support): boolean => [...evidence, ...zeroTests.flat()].some((test) => test.support === kind);
  const outlined = (kind: Support, test: string): LegendEntry[] =>
    occurs(kind)
      ? [{ text: `By ${test} only`, color: colors.ink, fill: colors.paper, dash: outlines[kind], shape: "box" }]
      : [];
  const checked = hasCrossCheck(result);
  const key: LegendEntry[] = [
    {
      text: `Row better at ${formatPercent(size)}${checked ? " by both tests" : ""}`,
      color: colors.better,
      shape: "box",
    },
    { text: "Row worse", color: colors.worse, shape: "box" },
    ...outlined("main", mainTest(result)),
    ...outlined("robust", "the robust test"),
    { text: "p-values of MCB = 0 and DSC = 0", color: colors.grid, shape: "box" },
  ];
  const source = checked ? ` Stars need both tests, and the p-values are those of ${mainTest(result)}.` : "";
  const unit = exponent === 0 ? "" : `, in units of ${powerOfTen(exponent)}`;
  const starKey = `* 10%, ** 5%, *** 1%${adjust === "holm" ? ", after Holm's adjustment" : ""}`;
  const untested = evidence.some(({ p }) => p === null);
  const footer = labelLines(
    `Row minus column${unit}. Significant at ${starKey}.${source}${untested ? " † Could not be tested." : ""}`,
    total - 16,
  );
  return figure(
    {
      name: "matrix",
      title: "Comparison matrix",
      description:
        "Grey boxes hold the p-values of each forecast's MCB and DSC being zero. The other boxes hold the differences " +
        `in score, MCB and DSC, row minus column${unit}, with stars for significance (${starKey}).${source}` +
        (checked ? " A line is coloured where both tests reject, and outlined where only one does." : "") +
        omissionNote(
          forecasts.length,
          ranked.length,
          baseline === null ? undefined : "that are the baseline or score lowest",
        ),
    },
    total,
    [
      legend(key, total),
      { markup: translated(0, top, drawn.join("")), height: top + forecasts.length * rowHeight },
      { markup: label(8, 16, footer, { fill: colors.muted }), height: footer.length * lineHeight + 6 },
    ],
  );
}

function pairOf({ pairs }: Decomposed, row: string, column: string): AnyPair[] {
  const pair = pairs.find(
    ({ first, second }) => (first === row && second === column) || (first === column && second === row),
  );
  if (!pair) return [];
  return [pair.first === row ? pair : reversed(pair)];
}

/** A column's name stands on its grey box, and may run on into the empty triangle. */
function columnName(name: string, column: number, room: number, { width }: Cells): string {
  const x = column * (width + cellGap) + 2;
  const lines = labelLines(name, room - x - 6, column === 0 ? 2 : 3);
  return label(x, -6 - (lines.length - 1) * lineHeight, lines);
}

function baselineOf(line: number, { lineHeight }: Cells): number {
  return (line + 0.5) * lineHeight + 4;
}

function differenceCell(pair: AnyPair, evidence: readonly JudgedDifference[], cells: Cells): string {
  const { width, lineHeight, fontSize, roomy, write } = cells;
  const end = roomy ? width / 2 + 18 : width - 1.5 * fontSize - 3;
  const lines = parts.map((part, line) => {
    const { estimate, p, support } = evidence[line];
    const better = support === "both" ? leader(pair, part) : undefined;
    const fill = better === pair.first ? colors.better : colors.worse;
    const marks = p === null ? "†" : stars(evidence[line]);
    return (
      (better === undefined ? "" : element("rect", { y: line * lineHeight, width, height: lineHeight, fill })) +
      outline(support, line, cells) +
      label(end, baselineOf(line, cells), write(estimate), { "text-anchor": "end" }) +
      (marks === "" ? "" : label(end + 1, baselineOf(line, cells), marks))
    );
  });
  return (
    lines.join("") +
    element("rect", { width, height: 3 * lineHeight, fill: "none", stroke: colors.guide, "stroke-width": 0.7 })
  );
}

function ownCell(tests: readonly Evidence[], cells: Cells): string {
  const { width, lineHeight, size, roomy } = cells;
  const lines = tests.map(
    ({ p, support }, i) =>
      outline(support, i + 1, cells) +
      label(width / 2, baselineOf(i + 1, cells), (roomy ? pClause : formatPValue)(p, size), {
        "text-anchor": "middle",
      }),
  );
  return (
    element("rect", { width, height: 3 * lineHeight, fill: colors.grid, stroke: colors.guide, "stroke-width": 0.7 }) +
    lines.join("")
  );
}

function outline(kind: Support, line: number, { width, lineHeight }: Cells): string {
  if (outlines[kind] === undefined) return "";
  const box = { x: 1.5, y: line * lineHeight + 1.2, width: width - 3, height: lineHeight - 2.4 };
  return element("rect", {
    ...box,
    fill: "none",
    stroke: colors.ink,
    "stroke-width": 0.8,
    "stroke-dasharray": outlines[kind],
  });
}
