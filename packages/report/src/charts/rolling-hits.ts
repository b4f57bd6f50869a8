import { type Backtests, zoneLimits } from "@sdi/backtests";
import { linearAxis } from "../svg/axis.js";
import { type Canvas, type Figure, figure } from "../svg/figure.js";
import { legend } from "../svg/legend.js";
import { box, dots, line } from "../svg/marks.js";
import { panels } from "../svg/panels.js";
import { colors } from "../svg/theme.js";
import { thinLine } from "../svg/thin-line.js";
import type { Tracks } from "./over-time.js";
import { timeAxis } from "./time-axis.js";

/**
 * The exceptions in the 250 days up to each day, over Basel's three zones. A sample of one year would give a single
 * point, so the count starts on the first day, and is thin until its window is full.
 */
export function rollingHitsFigure(result: Backtests, tracks: Tracks, canvas: Canvas): Figure {
  const { n } = result;
  const { days, yellow, red } = zoneLimits(result.alpha);
  const { times, x, xTitle } = timeAxis(tracks.time, n);
  const allTimes = Float64Array.from(times);
  const full = Math.min(days, n) - 1;
  const forecasts = tracks.forecasts.map((track, i) => {
    const changes = new Float64Array(n + days);
    for (const { index } of result.forecasts[i].exceptions) {
      changes[index]++;
      changes[index + days]--;
    }
    const counts = changes.subarray(0, n);
    for (let t = 1; t < n; t++) counts[t] += counts[t - 1];
    return { ...track, counts, most: counts.reduce((a, b) => Math.max(a, b)) };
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
    ...forecasts.flatMap(({ counts, color, dash, symbol }) => {
      const part = (from: number, to: number, width: number): ReturnType<typeof line> =>
        line(thinLine(allTimes.subarray(from, to), counts.subarray(from, to), canvas.width), {
          color,
          dash,
          width,
          step: true,
        });
      return [part(0, full + 1, 0.9), part(full, n, 1.8), dots([[allTimes[n - 1], counts[n - 1]]], { color, symbol })];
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
        `The count over the ${days} days up to each day, on Basel's three zones. The line is thin while there are ` +
        `fewer days than that, and the dot is the latest count.${tracks.note}`,
      values: forecasts
        .map(({ name, counts, most }) => `${name} ends at ${counts[n - 1]}, and peaks at ${most}.`)
        .join(" "),
    },
    canvas.width,
    [legend(key, canvas.width), panels([{ marks }], canvas, { x, y, xTitle, yTitle: "Exceptions", height: () => 200 })],
  );
}
