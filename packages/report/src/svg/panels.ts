import { type Axis, axisTitle } from "./axis.js";
import { translated } from "./element.js";
import type { Canvas, Drawing } from "./figure.js";
import { bottomMargin, type FrameOptions, frame, gapBetween, leftMargin, overhang } from "./frame.js";
import { boldness, label, labelLines, partLines } from "./label.js";
import type { Mark } from "./marks.js";
import { fontSize, lineHeight } from "./theme.js";

export interface Panel {
  readonly marks: readonly Mark[];
  /** The parts of a title start a line each where the whole is too long for one. */
  readonly title?: string | readonly string[];
}

export interface PanelOptions {
  readonly x: Axis;
  readonly y: Axis;
  readonly xTitle: string;
  readonly yTitle: string;
  /** Default: as many as suit the number of panels and the width. */
  readonly columns?: number;
  /** The height of each data area, given its width. Default: three quarters of it, up to 240. */
  readonly height?: (width: number) => number;
  readonly grid?: FrameOptions["grid"];
  /** Room for what the panels draw above and to the right of their data areas. */
  readonly margin?: { readonly top: number; readonly right: number };
}

const bold = fontSize * boldness;

/** Small multiples that share both axes, with one title for each axis. */
export function panels(list: readonly Panel[], { width: total }: Canvas, options: PanelOptions): Drawing {
  const { x, y, grid, height: heightFor = (width: number): number => Math.min(240, 0.75 * width) } = options;
  const columns = options.columns ?? columnCount(list.length, total);
  const gap = gapBetween(x, total / columns);
  const { top, right } = options.margin ?? { top: 6, right: overhang(x, total / columns) };
  const height = Math.round(heightFor((total - 70 - right) / columns - gap * (1 - 1 / columns)));
  const rows = Math.ceil(list.length / columns);
  const yTitle = axisTitleLines(options.yTitle, y, rows * height + 40);
  const left = yTitle.length * lineHeight + 8 + leftMargin(y, height);
  const width = Math.floor((total - left - right - gap * (columns - 1)) / columns);

  let markup = "";
  let bottom = 0;
  for (let row = 0; row < rows; row++) {
    const inRow = list.slice(row * columns, (row + 1) * columns);
    const titles = inRow.map(({ title }) => (title === undefined ? [] : partLines([title].flat(), width, bold)));
    const titleLines = Math.max(...titles.map((lines) => lines.length));
    const at = bottom + (row > 0 ? 14 : 0) + titleLines * lineHeight + top;
    inRow.forEach((panel, j) => {
      const labelled = { x: row * columns + j + columns >= list.length, y: j === 0 };
      const title = label(0, -7 - (titles[j].length - 1) * lineHeight, titles[j], { "font-weight": "bold" });
      const drawn = frame(panel.marks, { width, height, x, y, labelled, grid });
      markup += translated(left + j * (width + gap), at, title + drawn);
    });
    bottom = at + height;
  }

  const across = columns * (width + gap) - gap;
  const xTitle = axisTitleLines(options.xTitle, x, across);
  const centred = { "text-anchor": "middle" };
  markup += label(left + across / 2, bottom + bottomMargin(x, width) + 14, xTitle, centred);
  markup += label(-(bottom + top) / 2, 13, yTitle, { ...centred, transform: "rotate(-90)" });
  return { markup, height: bottom + bottomMargin(x, width) + xTitle.length * lineHeight + 4 };
}

/** The power of ten comes last, and shortening keeps the end, so it is never lost. */
function axisTitleLines(title: string, axis: Axis, length: number): string[] {
  return labelLines(axisTitle(title, axis), length, 2);
}

function columnCount(count: number, width: number): number {
  const most = Math.max(2, Math.floor(width / (count > 9 ? 150 : 200)));
  if (width < 420 && count <= 3) return 1;
  return count === 4 ? 2 : Math.min(count, most);
}
