import type { ByTest } from "@sdi/simulate";

export type TestKey = keyof ByTest<unknown>;

/** What each test is about, short enough to head a column. */
export const testNames: ByTest<string> = {
  score: "Score",
  mcb: "MCB",
  dsc: "DSC",
  mcb1: "MCB 1",
  dsc1: "DSC 1",
  mcb2: "MCB 2",
  dsc2: "DSC 2",
};

export const testKeys = Object.keys(testNames) as TestKey[];
