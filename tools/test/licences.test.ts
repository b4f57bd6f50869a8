import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { thirdPartyLicences } from "../licences.js";
import { root } from "../workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "sdi-licences-"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** A bundle of one made-up package. */
function bundleOf(manifest, files = {}) {
  const folder = join(scratch, "node_modules", manifest.name);
  mkdirSync(folder, { recursive: true });
  const all = { "package.json": JSON.stringify({ version: "1.0.0", ...manifest }), ...files };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);
  return [{ output: [{ moduleIds: [join(folder, "index.js")] }] }];
}

it("lists what a bundled package depends on, and no other package", () => {
  bundleOf({ name: "inner" }, { LICENSE: "inner's terms" });
  bundleOf({ name: "other" }, { LICENSE: "other's terms" });
  const outer = bundleOf({ name: "outer", dependencies: { inner: "1" } }, { "LICENCE.md": "outer's terms" });
  expect(thirdPartyLicences(outer).match(/\w+'s terms/g)).toEqual(["inner's terms", "outer's terms"]);
});

it("stops the build at a package with no licence", () => {
  expect(() => thirdPartyLicences(bundleOf({ name: "bare" }))).toThrow("bare cannot be bundled");
});

it("gives the command line the texts that resvg and dfa do not ship", () => {
  const notices = readFileSync(join(root, "apps/cli/dist/THIRD-PARTY-LICENSES.txt"), "utf8").split(/\n\n-{80}\n\n/);
  const noticeOf = (name) => notices.find((notice) => notice.startsWith(`${name} `));
  expect(noticeOf("@resvg/resvg-wasm")).toMatch(/Source: .*resvg-js.*Mozilla Public License Version 2\.0.*Exhibit B/s);
  expect(noticeOf("dfa")).toMatch(/Copyright \(c\) Devon Govett.*Permission is hereby granted/s);
});
