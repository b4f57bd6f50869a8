import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const simulate = (args, ...more) =>
  spawnSync(process.execPath, [path("../dist/main.js"), "simulate", ...args.split(" "), "--format", "json", ...more], {
    encoding: "utf8",
  }).stdout;

// The first release wrote these files, in format 1, with these arguments. Every later release must still open them.
it.each([
  ["checkpoint-1.json", "--design mean-2b,quantile-2 --alpha 0.25 --k 0.25 --n 100 --replications 50"],
  ["checkpoint-1-quantiles.json", "--design quantile --k 0.1,0.35 --n 50 --replications 1"],
])("%s is used whole, and holds what a fresh run gives", (name, args) => {
  const folder = mkdtempSync(join(tmpdir(), "sdi-stored-"));
  const copy = join(folder, "checkpoint.json");
  copyFileSync(path(name), copy);
  const rates = (text) => JSON.parse(text).cells.map(({ rejectionRate }) => rejectionRate);
  expect(rates(simulate(args, "--checkpoint", copy))).toEqual(rates(simulate(args)));
  // A cell that was not found would have been added.
  const keys = (file) => Object.keys(JSON.parse(readFileSync(file, "utf8")).cells);
  expect(keys(copy)).toEqual(keys(path(name)));
  rmSync(folder, { recursive: true });
});
