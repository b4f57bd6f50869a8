import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const ARGS = "simulate --design mean-2b,quantile-2 --alpha 0.25 --k 0.25 --n 100 --replications 50 --format json".split(
  " ",
);
const simulate = (...more) =>
  spawnSync(process.execPath, [path("../dist/main.js"), ...ARGS, ...more], { encoding: "utf8" }).stdout;

// checkpoint-1.json was written by these arguments in format 1. Every later release must still open it.
it("a stored checkpoint of format 1 is used whole, and holds what a fresh run gives", () => {
  const folder = mkdtempSync(join(tmpdir(), "sdi-stored-"));
  const copy = join(folder, "checkpoint.json");
  copyFileSync(path("checkpoint-1.json"), copy);
  const rates = (text) => JSON.parse(text).cells.map(({ rejectionRate }) => rejectionRate);
  expect(rates(simulate("--checkpoint", copy))).toEqual(rates(simulate()));
  // A cell that was not found would have been added.
  expect(Object.keys(JSON.parse(readFileSync(copy, "utf8")).cells)).toHaveLength(2);
  rmSync(folder, { recursive: true });
});
