import { seededRandom } from "@sdi/core";

/** Two forecasts of a signal in noise, for two shops that take turns by the day. */
export function columns(n = 120) {
  const { normal } = seededRandom(5);
  const signal = Array.from({ length: n }, () => normal());
  return {
    date: signal.map((_, t) => new Date(Date.UTC(2020, 0, 1 + t)).toISOString().slice(0, 10)),
    shop: signal.map((_, t) => (t % 2 ? "west side" : "east")),
    y: signal.map((s) => s + normal()),
    a: signal.map((s) => s + 0.3 * normal()),
    b: signal.map((s) => 0.5 + 0.5 * s + 0.5 * normal()),
  };
}

export function asFile(name, data) {
  const names = Object.keys(data);
  const lines = data[names[0]].map((_, t) => names.map((key) => data[key][t] ?? "").join());
  return { name, bytes: new TextEncoder().encode([names.join(), ...lines, ""].join("\n")) };
}
