import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it } from "vitest";
import { layerFaults } from "../layers.js";

function faults(source, dependencies = {}) {
  const base = mkdtempSync(join(tmpdir(), "sdi-layers-"));
  mkdirSync(join(base, "apps"));
  mkdirSync(join(base, "packages/hac/src"), { recursive: true });
  writeFileSync(join(base, "packages/hac/package.json"), JSON.stringify({ name: "@sdi/hac", dependencies }));
  writeFileSync(join(base, "packages/hac/src/index.ts"), source);
  const found = layerFaults(base);
  rmSync(base, { recursive: true });
  return found;
}

it("allows imports from below", () => {
  expect(faults('import { mean } from "@sdi/linalg";\nexport * from "./window.js";')).toEqual([]);
});

it.each([
  ['import type { Test } from "@sdi/inference";', /is not below/],
  ['await import("@sdi/report/figures");', /is not below/],
  ['export * from "../../linalg/src/index.js";', /by a path/],
  ['import "node:fs";', /browser/],
  ['import type { Own } from "./index.js";', /a circle of imports/],
])("finds %s", (source, fault) => expect(faults(source)).toEqual([expect.stringMatching(fault)]));

it("finds a dependency from above", () => expect(faults("", { "@sdi/io": "*" })).toHaveLength(1));
