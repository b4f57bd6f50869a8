// Every statistic against the R implementation in tools/reference, whose results are committed there.
import { describe, expect, test } from "vitest";
import { mismatches, pinnedCases } from "../../../tools/reference/pinned.js";
import * as inference from "../src/index.js";

describe.each(["compare", "extras", "robust", "pooled", "over-time", "when", "reliability"])("as in R: %s", (topic) => {
  test.each(pinnedCases(topic))("$name", ({ call, data, options, expected }) => {
    expect(mismatches({ ...inference }[call](data, options), expected)).toEqual([]);
  });
});
