import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const local = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "sdi-app-"));
const sdi = (...args: string[]) =>
  spawnSync(process.execPath, [local("../dist/main.js"), ...args], { cwd: folder, encoding: "utf8" });
afterAll(() => rmSync(folder, { recursive: true }));

test.each([[[]], [["share/forecasts.html"]]])("app saves the built page: %j", (args: string[]) => {
  const { status, stdout } = sdi("app", ...args);
  const name = args[0] ?? "sdi.html";
  expect(status).toBe(0);
  expect(stdout).toContain(name);
  expect(readFileSync(join(folder, name)).equals(readFileSync(local("../../demo/dist/sdi.html")))).toBe(true);
});

test("a table given by mistake is not written over", () => {
  writeFileSync(join(folder, "data.csv"), "y,x\n");
  const { status, stderr } = sdi("app", "data.csv");
  expect([status, readFileSync(join(folder, "data.csv"), "utf8")]).toEqual([2, "y,x\n"]);
  expect(stderr).toContain("must end in .html");
});
