// Runs single tests. Vitest takes seconds to start, so this has its `expect` and only lists the tests.
import { parentPort } from "node:worker_threads";
import { expect } from "vitest";
import { moduleLoader } from "./modules.js";

/** @typedef {() => unknown} Test */
/** @typedef {(title: string, body: (...values: unknown[]) => unknown) => void} Declare */

/** @param {Declare} declare */
function withEach(declare) {
  /** @type {(rows: unknown[]) => Declare} */
  const each = (rows) => (title, body) => {
    const spread = rows.every(Array.isArray);
    for (const row of rows) declare(title, () => (spread ? body(.../** @type {unknown[]} */ (row)) : body(row)));
  };
  /** @type {(isSkipped: boolean) => Declare} */
  const skipIf = (isSkipped) => (isSkipped ? () => {} : declare);
  return Object.assign(declare, { each, skipIf });
}

/** A function from a test file's path to its tests. @param {Readonly<Record<string, string>>} edits */
function testLoader(edits) {
  /** @type {Test[]} */
  const declared = [];
  const test = withEach((_, body) => declared.push(body));
  const load = moduleLoader(edits, { expect, test, it: test, describe: withEach((_, body) => body()) });
  /** @type {Record<string, Test[]>} */
  const tests = {};
  return (/** @type {string} */ file) => {
    load(file);
    tests[file] ??= declared.splice(0);
    return tests[file];
  };
}

let testsOf = testLoader({});

/** @param {import("./test-runner.js").Request} request @returns {Promise<import("./test-runner.js").Reply>} */
async function answer({ edits, file, index, probes }) {
  const reached = new Uint8Array(probes);
  Object.assign(globalThis, { reached });
  if (edits) testsOf = testLoader(edits);
  try {
    const tests = testsOf(file);
    await tests[index]();
    return { failure: null, count: tests.length, reached };
  } catch (error) {
    return { failure: String(error), count: 0, reached };
  }
}

parentPort?.on("message", async (request) => parentPort?.postMessage(await answer(request)));
parentPort?.postMessage("ready");
