// Against R's sandwich package, through the results committed in tools/reference.
import { expect, test } from "vitest";
import { mismatches, pinnedCases } from "../../../tools/reference/pinned.js";
import { longRunCovariance } from "../src/index.js";

test.each(pinnedCases("long-run"))("as in R: $name", ({ data, options, expected }) => {
  expect(mismatches(longRunCovariance(data.columns, options), expected)).toEqual([]);
});
