// Decides for each mutant whether a folder of tests notices it.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseSync } from "oxc-parser";
import { root } from "../workspace.js";
import { type Mutant, withMutant, withProbes } from "./mutants.js";
import { type Edits, ENDLESS, type TestPlace, TestRunner } from "./test-runner.js";

export type Verdict = "failed a test" | "never ended" | "survived" | "not reached";

interface MeasuredTest extends TestPlace {
  readonly seconds: number;
  readonly reached: Uint8Array;
  /** How many mutants it has killed so far, by their file. */
  readonly kills: Map<string, number>;
}

/** The processor time after which a test counts as endless. */
const limitOf = ({ seconds }: MeasuredTest): number => 2 + 10 * seconds;

export async function* judge(folder: string, mutants: readonly Mutant[]): AsyncGenerator<[Mutant, Verdict]> {
  const runner = new TestRunner();
  try {
    const tests = await measure(runner, folder, mutants);
    for (const [key, mutant] of mutants.entries()) {
      const reaching = tests.filter(({ reached }) => reached[key]);
      yield [mutant, reaching.length === 0 ? "not reached" : await tryMutant(runner, mutant, reaching)];
    }
  } finally {
    await runner.close();
  }
}

/** Runs each test alone on the right code, for its time and the mutants that it reaches. */
async function measure(runner: TestRunner, folder: string, mutants: readonly Mutant[]): Promise<MeasuredTest[]> {
  const keysIn = (path: string): [number, Mutant][] => [...mutants.entries()].filter(([, { file }]) => file === path);
  const edits = editing([...new Set(mutants.map(({ file }) => file))], (source, file) =>
    withProbes(source, keysIn(file)),
  );
  const tests: MeasuredTest[] = [];
  for (const file of readdirSync(folder).flatMap((name) => (name.endsWith(".test.ts") ? join(folder, name) : []))) {
    for (let index = 0, count = 1; index < count; index++) {
      const reply = await runner.run(edits, { file, index }, { fresh: true, probes: mutants.length });
      if (reply.failure) throw new Error(`test ${index + 1} of ${file} fails unedited: ${reply.failure}`);
      count = reply.count;
      tests.push({ file, index, seconds: reply.seconds, reached: reply.reached, kills: new Map() });
    }
  }
  return tests;
}

async function tryMutant(runner: TestRunner, mutant: Mutant, tests: MeasuredTest[]): Promise<Verdict> {
  const edits = editing([mutant.file], (source) => withMutant(source, mutant));
  const kills = (test: MeasuredTest): number => test.kills.get(mutant.file) ?? 0;
  const promise = (test: MeasuredTest): number => (0.1 + kills(test)) / test.seconds;
  for (const test of tests.toSorted((a, b) => promise(b) - promise(a))) {
    const limit = limitOf(test);
    if (!(await runner.run(edits, test, { limit })).failure) continue;
    // The test is known to pass alone, so only a failure alone is surely the mutant's doing.
    const { failure } = await runner.run(edits, test, { limit, fresh: true });
    if (!failure) continue;
    test.kills.set(mutant.file, kills(test) + 1);
    return failure === ENDLESS ? "never ended" : "failed a test";
  }
  return "survived";
}

function editing(files: readonly string[], edit: (source: string, file: string) => string): Edits {
  const edited = (file: string): string => {
    const source = edit(readFileSync(resolve(root, file), "utf8"), file);
    // Broken syntax would fail every test, and count as a kill.
    const [error] = parseSync(file, source).errors;
    if (error) throw new Error(`an edit breaks the syntax of ${file}: ${error.message}`);
    return source;
  };
  return Object.fromEntries(files.map((file) => [resolve(root, file), edited(file)]));
}
