import type { ByTest } from "./results.js";

export type TestName = keyof ByTest<unknown>;

export const TESTS: readonly TestName[] = ["score", "mcb", "dsc", "mcb1", "dsc1", "mcb2", "dsc2"];

export function byTest<T>(value: (test: TestName) => T): ByTest<T> {
  return Object.fromEntries(TESTS.map((test) => [test, value(test)])) as Record<TestName, T>;
}
