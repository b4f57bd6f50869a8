import { type Axis, axisTitle, type Extent, extent, linearAxis } from "./axis.js";
import { rounded, translated } from "./element.js";
import type { Canvas, Drawing } from "./figure.js";
import { frame, gapBetween, overhang } from "./frame.js";
import { boldness, centredLabel, label, labelLines, labelWidth, partLines, widestLabel } from "./label.js";
import { type DotStyle, type Mark, stroke, symbolAt, vertical } from "./marks.js";
import { colors, fontSize, lineHeight } from "./theme.js";

/** An estimate in a row of a forest plot. */
export interface Tree {
  readonly estimate: number;
  readonly style: DotStyle;
  readonly interval?: Extent | null | undefined;
  /** A second interval, which is drawn thin. */
  readonly whisker?: Extent | null | undefined;
}

export interface ForestColumn {
  readonly title: string;
  /** Said beside the title, such as which side is better. */
  readonly hint: string;
  /** For each row, its estimates. */
  readonly rows: readonly (readonly Tree[])[];
}

export interface ForestOptions {
  /** The parts of each row's name. Without names, the rows are thin. */
  readonly names: readonly (readonly string[])[] | undefined;
  readonly xTitle: string;
  /** Whether each axis reaches zero, and has a line there. Default true. */
  readonly zero?: boolean;
}

/** Narrower than this, the columns stand one under the other. */
const leastWidthSideBySide = 520;
const unnamedHeight = 320;

/** Rows of estimates with their intervals, in columns that each have their own scale. */
export function forest(columns: readonly ForestColumn[], canvas: Canvas, options: ForestOptions): Drawing[] {
  const strips = canvas.width < leastWidthSideBySide ? columns.map((column) => [column]) : [columns];
  const xTitle = labelLines(options.xTitle, canvas.width - 16, 3);
  return [
    ...strips.map((shown) => strip(shown, canvas, options)),
    { markup: label(canvas.width / 2, 8, xTitle, { "text-anchor": "middle" }), height: xTitle.length * lineHeight },
  ];
}

/** The rows' names, and beside them a panel for each column. */
function strip(columns: readonly ForestColumn[], canvas: Canvas, { names, zero = true }: ForestOptions): Drawing {
  const count = columns[0].rows.length;
  const labels = names?.map((name) => partLines(name, (columns.length > 1 ? 0.27 : 0.38) * canvas.width)) ?? [];
  const axes = columns.map(({ rows }) => axisOf(rows.flat(), zero));
  const left = Math.max(24, Math.ceil(widestLabel(labels.flat())) + 16);
  const length = (canvas.width - left) / columns.length;
  const gap = Math.max(...axes.map((x) => gapBetween(x, length)));
  const right = overhang(axes[axes.length - 1], length);
  const width = Math.floor((canvas.width - left - right - gap * (columns.length - 1)) / columns.length);
  const rowHeight = names
    ? Math.max(
        count > 24 ? 16 : count > 3 ? 22 : 40,
        ...labels.map((lines) => lines.length * lineHeight + (count > 24 ? 1 : 7)),
      )
    : unnamedHeight / count;
  const height = Math.round(rowHeight * count);

  const titles = columns.map(({ title }, j) => axisTitle(title, axes[j]));
  const titleWidths = titles.map((title) => labelWidth(title, fontSize * boldness));
  const hintsFit = columns.every(({ hint }, j) => titleWidths[j] + 4 + labelWidth(hint, 11) <= width);
  const top = hintsFit ? 20 : 20 + lineHeight;
  const drawn = columns.map(({ hint, rows }, j) => {
    const marks = rows.flatMap((trees, i) => trees.map((tree) => treeMark(tree, (i + 0.5) * rowHeight, !names)));
    // Without a line, the eye loses a row on the way from its name.
    const guides = labels.length > 8 ? labels.map((_, i) => `M0 ${rounded((i + 0.5) * rowHeight)}h${width}`) : [];
    const heading =
      label(0, 13 - top, titles[j], { "font-weight": "bold" }) +
      label(hintsFit ? titleWidths[j] + 4 : 0, -7, hint, { fill: colors.muted, "font-size": 11 });
    const y: Axis = { type: "linear", domain: [0, count] };
    const plot = frame(zero ? [vertical(0), ...marks] : marks, { width, height, x: axes[j], y, grid: "x" });
    return translated(
      j * (width + gap),
      0,
      heading + stroke(guides.join(""), { color: colors.grid, width: 0.7 }) + plot,
    );
  });
  const written = labels.map((lines, i) => centredLabel(-10, (i + 0.5) * rowHeight, lines, { "text-anchor": "end" }));
  return { markup: translated(left, top, written.join("") + drawn.join("")), height: top + height + 30 };
}

function axisOf(trees: readonly Tree[], zero: boolean): Axis {
  const values = trees.flatMap(({ estimate, interval, whisker }) => [
    estimate,
    ...(interval ?? []),
    ...(whisker ?? []),
  ]);
  return linearAxis(extent(zero ? [0] : [], values), 0.06);
}

/** The interval's ends stand taller than the dot, so that even the shortest interval shows. */
function treeMark({ estimate, interval, whisker, style }: Tree, y: number, thin: boolean): Mark {
  return ({ x }) => {
    const bar = (ends: Extent | null | undefined, cap: number, width: number): string => {
      if (!ends) return "";
      const [from, to] = ends.map((end) => rounded(x(end)));
      const caps = thin ? "" : [from, to].map((end) => `M${end} ${rounded(y - cap)}v${2 * cap}`).join("");
      return stroke(`M${from} ${rounded(y)}H${to}${caps}`, { color: style.color, width: thin ? 0.5 : width });
    };
    return (
      bar(whisker, 2.5, 0.7) + bar(interval, 5, 1.6) + symbolAt([x(estimate), y], { ...style, radius: thin ? 1.8 : 3 })
    );
  };
}
