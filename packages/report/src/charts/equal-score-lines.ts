import { type Axis, axisTicks, axisTitle } from "../svg/axis.js";
import { element } from "../svg/element.js";
import { label, labelWidth, widestLabel } from "../svg/label.js";
import type { LegendEntry } from "../svg/legend.js";
import type { Area } from "../svg/marks.js";
import { colors } from "../svg/theme.js";

interface EqualScoreLines {
  readonly key: readonly LegendEntry[];
  /** The room that the lines' labels need to the right. */
  readonly margin: number;
  draw(area: Area): string;
}

const size = 11;
const dash = "5 3";

/** The lines DSC = MCB + UNC − score at round scores. Their labels lie outside the frame, clear of every point. */
export function equalScoreLines(
  { domain: mcb, exponent }: Axis,
  { domain: dsc }: Axis,
  unc: number,
  width: number,
): EqualScoreLines {
  const [left, bottom] = [Math.max(0, mcb[0]), Math.max(0, dsc[0])];
  const scores: Axis = { type: "linear", exponent, domain: [left - dsc[1] + unc, mcb[1] - bottom + unc] };
  const ticks = axisTicks(scores, 1.1 * Math.max(width, 440), "across");
  const ends = (score: number, { x, y }: Area): Record<"x1" | "y1" | "x2" | "y2", number> => {
    const offset = unc - score;
    const [from, to] = [Math.max(left, bottom - offset), Math.min(mcb[1], dsc[1] - offset)];
    return { x1: x(from), y1: y(from + offset), x2: x(to), y2: y(to + offset) };
  };
  // A line that only clips a corner is not worth its entry in the legend.
  const corner = 0.1 * Math.min(mcb[1] - left, dsc[1] - bottom);
  const showsConstant = scores.domain[0] + corner < unc && unc < scores.domain[1] - corner;
  const entries: LegendEntry[] = [
    { text: axisTitle("Equal score", scores), color: colors.guide },
    ...(showsConstant ? [{ text: "Score of the best constant (UNC)", color: colors.muted, dash }] : []),
  ];

  const draw = (area: Area): string => {
    let markup = showsConstant
      ? element("line", { ...ends(unc, area), stroke: colors.muted, "stroke-dasharray": dash })
      : "";
    const style = { fill: colors.muted, "font-size": size };
    let [freeX, freeY] = [Number.NEGATIVE_INFINITY, 5];
    ticks.values.forEach((score, i) => {
      const line = ends(score, area);
      const text = ticks.labels[i];
      const half = labelWidth(text, size) / 2;
      markup += element("line", { ...line, stroke: colors.guide, "stroke-width": 0.8 });
      if (line.y2 < 0.01 && line.x2 - half >= freeX) {
        markup += label(line.x2, -5, text, { ...style, "text-anchor": "middle" });
        freeX = line.x2 + half + 6;
      } else if (line.y2 >= freeY) {
        markup += label(area.width + 4, line.y2 + 3, text, style);
        freeY = line.y2 + size + 2;
      }
    });
    return markup;
  };
  return { key: entries, margin: Math.max(16, Math.ceil(widestLabel(ticks.labels, size)) + 8), draw };
}
