import { zoneLimits } from "@sdi/backtests";
import { linearAxis } from "../svg/axis.js";
import { type Canvas, type Figure, figure } from "../svg/figure.js";
import { legend } from "../svg/legend.js";
import { box, dots, line } from "../svg/marks.js";
import { panels } from "../svg/panels.js";
import { colors, seriesStyle } from "../svg/theme.js";
import { thinLine } from "../svg/thin-line.js";
import type { RiskTracks } from "./hits.js";
import { timeAxis } from "./time-axis.js";

/**
 * The exceptions in the 250 days up to each day, over Basel's three zones. A sample of one year would give a single
 * point, so the count starts on the first day, and is thin until its window is full. `all` has the
 * tracks of each P&L column.
 */
export function rollingHitsFigure(all: readonly RiskTracks[], canvas: Canvas): Figure {
  const [{ alpha, time, observed, note }] = all;
  const { days, yellow, red } = zoneLimits(alpha);
  const { x, xTitle } = timeAxis(time, observed.length);
  const forecasts = all
    .flatMap((tracks) => tracks.forecasts.map((track) => ({ ...track, tracks })))
    .map(({ name, days: rows, hits, tracks }, i) => {
      const { times } = timeAxis(tracks.time, tracks.observed.length);
      const isHit = new Set(hits);
      const counts = new Float64Array(rows.length);
      for (let day = 0; day < rows.length; day++) {
        counts[day] = (counts[day - 1] ?? 0) + Number(isHit.has(rows[day])) - Number(isHit.has(rows[day - days]));
      }
      return {
        name: all.length > 1 ? `${name}, ${tracks.outcome}` : name,
        at: Float64Array.from(rows, (t) => times[t]),
        counts,
        most: counts.reduce((a, b) => Math.max(a, b)),
        ...seriesStyle(i),
      };
    });
  const top = Math.max(red + 2, ...forecasts.map(({ most }) => most));
  // A zone starts half a count below its first, so that no line runs along a border.
  const zones = [
    { text: "Green", color: colors.green, range: [-top, yellow - 0.5] },
    { text: `Yellow, from ${yellow}`, color: colors.yellow, range: [yellow - 0.5, red - 0.5] },
    { text: `Red, from ${red}`, color: colors.red, range: [red - 0.5, 2 * top] },
  ] as const;
  const marks = [
    ...zones.map(({ color, range }) => box({ y: range }, { color })),
    ...forecasts.flatMap(({ at, counts, color, dash, symbol }) => {
      const n = counts.length;
      const full = Math.min(days, n) - 1;
      const part = (from: number, to: number, width: number): ReturnType<typeof line> =>
        line(thinLine(at.subarray(from, to), counts.subarray(from, to), canvas.width), {
          color,
          dash,
          width,
          step: true,
        });
      return [part(0, full + 1, 0.9), part(full, n, 1.8), dots([[at[n - 1], counts[n - 1]]], { color, symbol })];
    }),
  ];
  const key = [
    ...forecasts.map(({ name, color, dash }) => ({ text: name, color, dash })),
    ...zones.map(({ text, color }) => ({ text, color, shape: "box" as const })),
  ];
  const y = { ...linearAxis([0, top], 0.04), whole: true };
  return figure(
    {
      name: "rolling-hits",
      title: `Exceptions in the last ${days} days`,
      description:
        `The count over the ${days} days up to each day, on the zones of Basel's rule, which are the regulator's at 99% only. The line is thin while there are ` +
        `fewer days than that, and the dot is the latest count.${note}`,
      values: forecasts
        .map(({ name, counts, most }) => `${name} ends at ${counts.at(-1)}, and peaks at ${most}.`)
        .join(" "),
    },
    canvas.width,
    [legend(key, canvas.width), panels([{ marks }], canvas, { x, y, xTitle, yTitle: "Exceptions", height: () => 200 })],
  );
}
