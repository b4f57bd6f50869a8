// transform, relativeTo, scale, within and across against the R implementation in tools/reference.
import { expect, test } from "vitest";
import { mismatches, pinnedCases } from "../../../tools/reference/pinned.js";
import * as inference from "../src/index.js";

test.each(pinnedCases("series"))("as in R: $name", ({ call, data, options, expected }) => {
  const filled = Object.entries(options).map(([name, value]) => [name, value.field ? data[value.field] : value]);
  expect(mismatches({ ...inference }[call](data, Object.fromEntries(filled)), expected)).toEqual([]);
});
