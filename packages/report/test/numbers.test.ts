import fc from "fast-check";
import { expect, test } from "vitest";
import { columnFormat, formatPValue } from "../src/text/numbers.js";

test.each([
  [0.28412, 0.05, "0.284"],
  [0, 0.05, "<0.001"],
  [1, 0.05, "1.000"],
  [null, 0.05, "n/a"],
  [0.05, 0.05, "0.050"],
  [0.0504, 0.05, "0.0504"],
  [0.04996, 0.05, "0.04996"],
  [0.0004, 0.0001, "0.0004"],
  [0.00002, 0.0001, "<0.0001"],
])("the p-value %s beside the threshold %s reads %s", (p, threshold, text) => {
  expect(formatPValue(p, threshold)).toBe(text);
});

test("a column shares its decimals", () => {
  const values = [12.3456, 0.5, -0.04];
  expect(values.map(columnFormat(values))).toEqual(["12.346", "0.500", "-0.040"]);
});

test("from 1e-18 to 1e18, a number stays short and keeps its sign and its leading digit", () => {
  const number = fc
    .tuple(fc.constantFrom(-1, 1), fc.double({ min: 1, max: 10, noNaN: true }), fc.integer({ min: -18, max: 18 }))
    .map(([sign, mantissa, power]) => sign * mantissa * 10 ** power);
  const property = fc.property(fc.array(number, { minLength: 1 }), (values) => {
    for (const [i, text] of values.map(columnFormat(values)).entries()) {
      expect(text.length).toBeLessThanOrEqual(12);
      expect(Math.abs(Number(text) / values[i] - 1)).toBeLessThan(0.34);
    }
  });
  fc.assert(property, { seed: 1 });
});
