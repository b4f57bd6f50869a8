import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const local = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "sdi-report-"));
const inside = (path: string) => join(folder, path);
const read = (path: string) => readFileSync(inside(path), "utf8");
const sdi = (line: string) =>
  spawnSync(process.execPath, [local("../dist/main.js"), ...line.split(" ")], { cwd: folder, encoding: "utf8" });

copyFileSync(local("../../../docs/examples/simulated-demand.csv"), inside("demand.csv"));
copyFileSync(local("../../../docs/examples/simulated-var.csv"), inside("var.csv"));
afterAll(() => rmSync(folder, { recursive: true }));

test("compare writes a report that agrees with its JSON, and each figure", () => {
  const line = "compare demand.csv --outcome demand --isotonic --format json --report out/r.html --plots plots";
  const { status, stdout } = sdi(line);
  expect(status).toBe(0);
  expect(read("out/r.html")).toContain(`<td class="n">${JSON.parse(stdout).pairs[0].score.pValue.toFixed(3)}</td>`);
  expect(read("out/r.html")).toContain(`<code>sdi ${line}</code>`);
  const names = ["cumulative", "differences", "matrix", "mcb-dsc", "over-time", "reliability", "residuals"];
  expect(readdirSync(inside("plots")).sort()).toEqual(names.map((name) => `${name}.svg`));
  expect(read("plots/over-time.svg")).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg".*>2021<.*>week</s);
});

test("backtest draws the hits that it counts", () => {
  const { stdout } = sdi("backtest var.csv --outcome return --alpha 0.01 --format json --report var.html");
  const [{ name, hits }] = JSON.parse(stdout).forecasts;
  expect(read("var.html")).toContain(`>${name}: ${hits} exceptions<`);
});

test("each group gets a folder of its own, whatever its key holds", () => {
  const rows = (site: string, n: number) =>
    Array.from({ length: n }, (_, t) => `${site},${Math.sin(t) + Math.cos(3 * t)},${Math.sin(t)}`);
  writeFileSync(
    inside("sites.csv"),
    ["site,y,f", ...rows("tiny", 3), ...rows("../up", 60), ...rows("up", 70)].join("\n"),
  );
  expect(sdi("compare sites.csv --outcome y --by site --plots sites --report sites.html").status).toBe(0);
  expect(readdirSync(inside("sites")).sort()).toEqual(["2-up", "3-up"]);
  expect(read("sites/3-up/over-time.svg")).toContain("over 70 rows");
  expect(read("sites.html")).toContain("Not analysed");
});

test("nothing is written when the report would replace the input", () => {
  copyFileSync(inside("demand.csv"), inside("demand"));
  const before = read("demand");
  const { status, stderr } = sdi("compare demand --outcome demand --report demand --plots never");
  expect([status, stderr]).toEqual([2, "error: cannot write demand: it is the input file\n"]);
  expect(read("demand")).toBe(before);
  expect(existsSync(inside("never/mcb-dsc.svg"))).toBe(false);
});
