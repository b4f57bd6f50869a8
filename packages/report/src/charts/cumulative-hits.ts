import { linearAxis } from "../svg/axis.js";
import { type Canvas, type Figure, figure } from "../svg/figure.js";
import { legend } from "../svg/legend.js";
import { line } from "../svg/marks.js";
import { panels } from "../svg/panels.js";
import { colors } from "../svg/theme.js";
import { thinLine } from "../svg/thin-line.js";
import { counted } from "../text/phrases.js";
import type { RiskTracks } from "./hits.js";
import { timeAxis } from "./time-axis.js";

/** The running count of each forecast's hits, beside the count that a correct VaR has on average. */
export function cumulativeHitsFigure(tracks: RiskTracks, canvas: Canvas): Figure {
  const { observed, alpha } = tracks;
  const n = observed.length;
  const { times, x, xTitle } = timeAxis(tracks.time, n);
  const tail = Math.min(alpha, 1 - alpha);
  // A model that starts later has a line of its own for the count expected.
  const spans = new Map(tracks.forecasts.map(({ days }) => [`${days[0]} ${days.length}`, days]));
  const expected = Array.from(spans.values(), (days) =>
    thinLine(
      days.map((t) => times[t]),
      days.map((_, i) => tail * (i + 1)),
      200,
    ),
  );
  const forecasts = tracks.forecasts.map((forecast) => {
    const { days, hits: rows } = forecast;
    const at = [days[0], ...rows, days[days.length - 1]].map((t) => times[t]);
    const points = thinLine(
      at,
      at.map((_, i) => Math.min(i, rows.length)),
      canvas.width / 2,
    );
    return { ...forecast, hits: rows.length, points };
  });
  const marks = [
    ...expected.map((points) => line(points, { color: colors.guide, width: 3 })),
    ...forecasts.map(({ points, color, dash }) => line(points, { color, dash, step: true })),
  ];
  const y = { ...linearAxis([0, Math.max(1, tail * n, ...forecasts.map(({ hits }) => hits))], 0.03), whole: true };
  const key = [
    { text: "Expected", color: colors.guide },
    ...forecasts.map(({ name, color, dash }) => ({ text: name, color, dash })),
  ];
  return figure(
    {
      name: "cumulative-hits",
      title: "Exceptions as they add up",
      description:
        "The running count of exceptions. A correct VaR stays near the grey line; a steep stretch is a cluster, " +
        `and a flat one a time when the VaR may have been too cautious.${tracks.note}`,
      values: forecasts.map(({ name, hits }) => `${name} ends at ${counted(hits, "exception")}.`).join(" "),
    },
    canvas.width,
    [legend(key, canvas.width), panels([{ marks }], canvas, { x, y, xTitle, yTitle: "Exceptions so far" })],
  );
}
