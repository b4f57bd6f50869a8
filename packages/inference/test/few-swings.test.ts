import { seededRandom } from "@sdi/core";
import { expect, it } from "vitest";
import { compare } from "../src/index.js";

/** Forecasts of their own signals, for an outcome that also has a signal which all of them miss. */
function sample(seed, forecasts, missed, n = 150) {
  const random = seededRandom(seed, "few swings");
  const normals = () => Float64Array.from({ length: n }, random.normal);
  const signals = Array.from({ length: forecasts }, normals);
  const phase = 2 * Math.PI * random.uniform();
  const outcome = normals().map((error, t) => error + signals[0][t] + missed * Math.sin(phase + (2 * Math.PI * t) / n));
  return { outcome, forecasts: Object.fromEntries(signals.map((signal, i) => [`f${i}`, signal])) };
}

function warnedShare(samples, forecasts, missed, options = { method: "robust" }) {
  const warned = Array.from({ length: samples }, (_, seed) =>
    compare(sample(seed, forecasts, missed), options).warnings.some(({ code }) => code === "few-swings"),
  );
  return warned.filter(Boolean).length / samples;
}

it("warns when the forecasts miss a signal that swings once in the sample", () => {
  expect(warnedShare(40, 2, 1)).toBeGreaterThan(0.9);
  expect(warnedShare(40, 2, 1, { crossCheck: true })).toBeGreaterThan(0.9);
});

it.each([1, 2, 8])("seldom warns of independent errors, with %i forecasts", (forecasts) => {
  expect(warnedShare(150, forecasts, 0)).toBeLessThan(0.07);
});
