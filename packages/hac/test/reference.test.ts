// Against R and its sandwich package, through the results committed in tools/reference.
import { expect, test } from "vitest";
import { mismatches, pinnedCases } from "../../../tools/reference/pinned.js";
import { cosineMethod, longRunCovariance, PreparedSeries } from "../src/index.js";

test.each(pinnedCases("long-run"))("as in R: $name", ({ data, options, expected }) => {
  expect(mismatches(longRunCovariance(data.columns, options), expected)).toEqual([]);
});

test.each(pinnedCases("cosines"))("as in R: the cosines of $name", ({ data, options, expected }) => {
  const values = Float64Array.from({ length: options.times }, (_, t) => data.values[t % data.values.length]);
  const errors = cosineMethod(options.times).means([]);
  expect(mismatches(errors.of([[1, new PreparedSeries(values)]]), expected)).toEqual([]);
});
