import { extent, linearAxis } from "../svg/axis.js";
import { type Canvas, type Figure, figure } from "../svg/figure.js";
import { type LegendEntry, legend } from "../svg/legend.js";
import { type LineStyle, line, type Mark, vertical } from "../svg/marks.js";
import { type Panel, panels } from "../svg/panels.js";
import { scatter } from "../svg/scatter.js";
import { colors, type SeriesStyle } from "../svg/theme.js";
import { thinLine } from "../svg/thin-line.js";
import { counted } from "../text/phrases.js";
import type { Observations } from "./input.js";
import { timeAxis } from "./time-axis.js";

export interface Tracks extends Pick<Observations, "outcome" | "time"> {
  readonly observed: ArrayLike<number>;
  /** NaN is a gap. `hits` are the rows to mark; by default, those at or beyond the forecast. */
  readonly forecasts: readonly ({
    readonly name: string;
    readonly values: ArrayLike<number>;
    readonly hits?: readonly number[];
  } & SeriesStyle)[];
  /** The level of quantile forecasts, whose hits are then marked. */
  readonly alpha: number | undefined;
  /** What to call a hit. Default "hit". */
  readonly hit?: "hit" | "exception";
  /** What the caption adds about the hits. */
  readonly hitNote?: string;
  /** The end of the caption. */
  readonly note: string;
}

/** The outcomes and forecasts over time: together while they can be told apart, else a panel for each forecast. */
export function overTimeFigure(tracks: Tracks, canvas: Canvas): Figure {
  const { observed, forecasts, alpha, outcome = "Outcome", hit = "hit" } = tracks;
  const n = observed.length;
  const { times, x, xTitle } = timeAxis(tracks.time, n);
  const together = alpha === undefined && forecasts.length <= 3 && n * forecasts.length <= 500;
  const columns = forecasts.length > 5 && canvas.width >= 560 ? 2 : 1;
  const slices = Math.round(canvas.width / columns);
  const dense = n > slices;
  const track = (values: ArrayLike<number>, style: LineStyle): Mark => {
    const lines = stretches(values, n / slices).map((rows) => {
      const [at, known] = [times, values].map((column) => Float64Array.from(rows, (t) => column[t]));
      return line(thinLine(at, known, Math.ceil((slices * rows.length) / n)), style);
    });
    return (area) => lines.map((draw) => draw(area)).join("");
  };
  const background = track(observed, { color: colors.data, width: dense ? 0.7 : 1.3, step: isBinary(observed) });

  const own = ({ name, values, hits: given }: Tracks["forecasts"][number]): Panel => {
    const marks = [
      background,
      track(values, { color: colors.accent, width: dense && alpha === undefined ? 0.6 : 1.3 }),
    ];
    if (alpha === undefined) return { title: name, marks };
    const hits = given ?? hitRows(observed, values, alpha);
    const isGap = (t: number): boolean => Number.isNaN(observed[t] - values[t]);
    const losses = hits.filter((t) => !isGap(t));
    const gaps = hits.filter(isGap).map((t) => vertical(times[t], { color: colors.alert, width: 1, dash: "1 3" }));
    const style = { color: colors.alert, diameter: hits.length > 400 ? 3 : 4, opacity: 1 };
    const marked = scatter(
      losses.map((t) => times[t]),
      losses.map((t) => observed[t]),
      style,
    );
    return { title: `${name}: ${counted(hits.length, hit)}`, marks: [...gaps, ...marks, marked] };
  };
  const overlay = (): Panel => ({
    marks: [background, ...forecasts.map(({ values, color, dash }) => track(values, { color, dash, width: 1.5 }))],
  });
  const key: LegendEntry[] = [
    { text: outcome, color: colors.data },
    ...(together
      ? forecasts.map(({ name, color, dash }) => ({ text: name, color, dash }))
      : [{ text: "Forecast", color: colors.accent }]),
    ...(alpha === undefined
      ? []
      : [{ text: hit === "hit" ? "Hit" : "Exception", color: colors.alert, shape: "dot" } as const]),
  ];
  const y = linearAxis(extent(observed, ...forecasts.map(({ values }) => values)));
  const height = (): number => (together || forecasts.length === 1 ? 240 : forecasts.length <= 3 ? 140 : 100);
  const hitText =
    alpha === undefined
      ? ""
      : ` Dots mark the ${hit}s${hit === "hit" ? `: outcomes at or ${alpha > 0.5 ? "above" : "below"} the forecast` : ""}.${tracks.hitNote ?? ""}`;
  const thinned = n > 2 * slices ? " Where many rows share a pixel, the line keeps the highest and the lowest." : "";
  return figure(
    {
      name: "over-time",
      title: "Outcomes and forecasts over time",
      description: `The outcomes, in grey, and the forecasts over ${counted(n, "row")}.${hitText}${thinned}${tracks.note}`,
    },
    canvas.width,
    [
      legend(key, canvas.width),
      panels(together ? [overlay()] : forecasts.map(own), canvas, { x, y, xTitle, yTitle: outcome, columns, height }),
    ],
  );
}

/** The rows where the outcome is at or beyond a quantile forecast, on the side of the nearer tail. */
function hitRows(outcome: ArrayLike<number>, quantile: ArrayLike<number>, alpha: number): number[] {
  const rows: number[] = [];
  for (let t = 0; t < outcome.length; t++) {
    if (alpha > 0.5 ? outcome[t] >= quantile[t] : outcome[t] <= quantile[t]) rows.push(t);
  }
  return rows;
}

/** The rows that have a value, in stretches. A gap of over `widest` rows ends a stretch. */
function stretches(values: ArrayLike<number>, widest: number): number[][] {
  const found: number[][] = [];
  for (let t = 0, last = Number.NEGATIVE_INFINITY; t < values.length; t++) {
    if (Number.isNaN(values[t])) continue;
    if (t - last - 1 > widest) found.push([]);
    found[found.length - 1].push(t);
    last = t;
  }
  return found;
}

function isBinary(values: ArrayLike<number>): boolean {
  return Array.prototype.every.call(values, (value) => value === 0 || value === 1);
}
