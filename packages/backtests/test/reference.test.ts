// Every statistic against the R implementation in tools/reference, whose results are committed there.
import { describe, expect, test } from "vitest";
import { mismatches, pinnedCases } from "../../../tools/reference/pinned.js";
import { backtest } from "../src/index.js";

describe.each(["backtests", "bank"])("as in R: %s", (topic) => {
  test.each(pinnedCases(topic))("$name", ({ data, options, expected }) => {
    expect(mismatches(backtest(data, options), expected)).toEqual([]);
  });
});
