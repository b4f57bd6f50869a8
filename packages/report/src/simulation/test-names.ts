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

/** Each test's null hypothesis, for a legend. */
export const hypotheses: ByTest<string> = {
  score: "Equal score",
  mcb: "Equal MCB",
  dsc: "Equal DSC",
  mcb1: "MCB₁ = 0",
  dsc1: "DSC₁ = 0",
  mcb2: "MCB₂ = 0",
  dsc2: "DSC₂ = 0",
};

export const testKeys = Object.keys(testNames) as TestKey[];
