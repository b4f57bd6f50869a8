import { seededRandom } from "@sdi/core";

/** Series that wander at different levels, week by week, with two forecasts. Every score of positive values takes them. */
export function panel(seed, count = 9, times = 30, wander = 1) {
  const random = seededRandom(seed, "panel");
  const state = Array.from({ length: count }, () => 0);
  const rows = Array.from({ length: count * times }, (_, i) => {
    const s = i % count;
    const expected = 60 + 10 * s + wander * state[s] + random.normal();
    const outcome = expected + random.normal();
    state[s] = outcome - 60 - 10 * s;
    const [a, b] = [expected + 0.3 * random.normal() + Math.sin(s), expected + 0.7 * random.normal()];
    return { outcome, a, b, time: Math.floor(i / count), series: `shop ${s}`, weights: 1 + random.uniform() };
  });
  return rows;
}

/** The rows as the data of a comparison. */
export function dataOf(rows, ...more) {
  const column = (name) => rows.map((row) => row[name]);
  const fields = ["outcome", "time", "series", ...more].map((name) => [name, column(name)]);
  return { ...Object.fromEntries(fields), forecasts: { a: column("a"), b: column("b") } };
}
