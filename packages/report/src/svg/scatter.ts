import { element, rounded } from "./element.js";
import type { Area, Mark } from "./marks.js";

export interface ScatterStyle {
  readonly color: string;
  readonly diameter: number;
  /** The opacity of a point that stands alone. Crowded places are drawn darker. */
  readonly opacity: number;
}

const shades = 4;

/**
 * Points as a few paths. One point stands for all those within the same square of about its own size, so the markup
 * is bounded by the area, however many points there are, and no outlier is lost.
 */
export function scatter(x: ArrayLike<number>, y: ArrayLike<number>, style: ScatterStyle): Mark {
  return (area) => draw(x, y, area, style);
}

function draw(x: ArrayLike<number>, y: ArrayLike<number>, area: Area, style: ScatterStyle): string {
  const cell = 0.8 * style.diameter;
  const stride = Math.ceil(area.width / cell) + 2;
  const squares = new Map<number, { at: string; count: number }>();
  let most = 1;
  for (let t = 0; t < x.length; t++) {
    const px = area.x(x[t]);
    const py = area.y(y[t]);
    const key = Math.floor(py / cell) * stride + Math.floor(px / cell);
    const square = squares.get(key);
    if (square) most = Math.max(most, ++square.count);
    else squares.set(key, { at: `M${rounded(px)} ${rounded(py)}h.1`, count: 1 });
  }
  const paths = Array.from({ length: shades }, () => "");
  for (const { at, count } of squares.values()) {
    paths[Math.round(((shades - 1) * Math.log(count)) / Math.log(Math.max(most, 8)))] += at;
  }
  const drawn = paths.map((d, shade) => {
    const opacity = style.opacity + ((1 - style.opacity) * shade) / (shades - 1);
    return d === "" ? "" : element("path", { d, "stroke-opacity": opacity.toFixed(2) });
  });
  const stroke = { stroke: style.color, "stroke-width": style.diameter, "stroke-linecap": "round", fill: "none" };
  return element("g", stroke, drawn.join(""));
}
