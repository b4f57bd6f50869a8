import { element, translated } from "./element.js";
import type { Drawing } from "./figure.js";
import { label, labelLines, widestLabel } from "./label.js";
import { stroke, symbolAt } from "./marks.js";
import { colors, lineHeight, type SymbolName } from "./theme.js";

export interface LegendEntry {
  readonly text: string;
  readonly color: string;
  /** Default `line`. A `bar` is a line with ticks at its ends, and a `ring` a hollow dot. */
  readonly shape?: "line" | "bar" | "dot" | "ring" | "box";
  readonly dash?: string | undefined;
  /** Of a line, in pixels. Default 1.8. */
  readonly width?: number;
  /** What fills the dot, the box or the line's symbol. Default: `color`. */
  readonly fill?: string;
  readonly symbol?: SymbolName | undefined;
}

const indent = 8;

/** A legend that flows over as many rows as it needs. */
export function legend(entries: readonly LegendEntry[], width: number): Drawing {
  let markup = "";
  let [x, top, bottom] = [indent, 0, 0];
  for (const entry of entries) {
    const swatchWidth = ["line", "bar"].includes(entry.shape ?? "line") ? 26 : 12;
    const lines = labelLines(entry.text, width - 2 * indent - swatchWidth - 6, 2);
    const needed = swatchWidth + 6 + widestLabel(lines);
    if (x > indent && x + needed > width - indent) [x, top] = [indent, bottom];
    markup += translated(x, top + 8, swatch(entry) + label(swatchWidth + 6, 4, lines));
    bottom = Math.max(bottom, top + lines.length * lineHeight + 3);
    x += needed + 10;
  }
  return { markup, height: bottom + 8 };
}

function swatch({ shape = "line", color, dash, symbol, width = 1.8, fill = color }: LegendEntry): string {
  switch (shape) {
    case "line":
      return (
        stroke("M0 0h26", { color, width, dash }) +
        (symbol ? symbolAt([13, 0], { color, fill, symbol, radius: 2.5 }) : "")
      );
    case "bar":
      return stroke("M1 0h24M1 -3.5v7M25 -3.5v7", { color, width });
    case "box":
      return element("rect", { y: -6, width: 12, height: 12, fill, stroke: color, "stroke-dasharray": dash });
    default:
      return symbolAt([6, 0], { color, symbol, fill: shape === "dot" ? fill : colors.paper });
  }
}
