import { type Axis, axisTitle, inUnitOf } from "./axis.js";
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
  /** Axes of its own, of the same type as the shared ones, whose titles and power of ten they keep. */
  readonly x?: Axis;
  readonly y?: Axis;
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

/** Small multiples, with one title for each axis. An axis that they share is labelled once, at the edge. */
export function panels(list: readonly Panel[], { width: total }: Canvas, options: PanelOptions): Drawing {
  const { grid, height: heightFor = (width: number): number => Math.min(240, 0.75 * width) } = options;
  const axes = (name: "x" | "y"): Axis[] =>
    list.map(({ [name]: own }) => (own ? inUnitOf(own, options[name]) : options[name]));
  const [xs, ys] = [axes("x"), axes("y")];
  const own = { x: list.some(({ x }) => x), y: list.some(({ y }) => y) };
  const columns = options.columns ?? columnCount(list.length, total);
  const rows = Math.ceil(list.length / columns);

  const roughWidth = (total - 70) / columns - 20;
  const height = Math.round(heightFor(roughWidth));
  const reach = Math.max(...xs.map((x) => overhang(x, roughWidth)));
  const { top, right } = options.margin ?? { top: 6, right: reach };
  const ticksRoom = Math.max(...ys.map((y) => leftMargin(y, height)));
  const gap = Math.max(...xs.map((x) => gapBetween(x, roughWidth)), own.y ? ticksRoom + 12 : 0);
  const yTitle = axisTitleLines(options.yTitle, options.y, rows * height + 30);
  const left = yTitle.length * lineHeight + 8 + ticksRoom;
  const width = Math.floor((total - left - right - gap * (columns - 1)) / columns);
  const below = Math.max(...xs.map((x) => bottomMargin(x, width)));

  let markup = "";
  let [first, bottom] = [0, 0];
  for (let row = 0; row < rows; row++) {
    const inRow = list.slice(row * columns, (row + 1) * columns);
    const titles = inRow.map(({ title }) => (title === undefined ? [] : partLines([title].flat(), width, bold)));
    const titleLines = Math.max(...titles.map((lines) => lines.length));
    const at = bottom + (row === 0 ? 0 : own.x ? below + 8 : 14) + titleLines * lineHeight + top;
    inRow.forEach(({ marks }, j) => {
      const i = row * columns + j;
      const labelled = { x: own.x || i + columns >= list.length, y: own.y || j === 0 };
      const title = label(0, -7 - (titles[j].length - 1) * lineHeight, titles[j], { "font-weight": "bold" });
      const drawn = frame(marks, { width, height, x: xs[i], y: ys[i], labelled, grid });
      markup += translated(left + j * (width + gap), at, title + drawn);
    });
    first ||= at;
    bottom = at + height;
  }

  const across = columns * (width + gap) - gap;
  const xTitle = axisTitleLines(options.xTitle, options.x, across);
  const centred = { "text-anchor": "middle" };
  markup += label(left + across / 2, bottom + below + 14, xTitle, centred);
  markup += label(-(first + bottom) / 2, 13, yTitle, { ...centred, transform: "rotate(-90)" });
  return { markup, height: bottom + below + xTitle.length * lineHeight + 4 };
}

/** The power of ten comes last, and shortening keeps the end, so it is never lost. */
function axisTitleLines(title: string, axis: Axis, length: number): string[] {
  return labelLines(axisTitle(title, axis), length, 2);
}

function columnCount(count: number, width: number): number {
  const most = Math.max(2, Math.floor(width / 200));
  if (width < 420 && count <= 6) return 1;
  return count === 4 ? 2 : Math.min(count, most);
}
