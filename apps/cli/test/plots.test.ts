import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inflateSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const local = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "sdi-plots-"));
const inside = (path: string) => join(folder, path);
const run = (command: string, words: string[]) => spawnSync(command, words, { cwd: folder, encoding: "utf8" });
const sdi = (line: string, ...more: string[]) =>
  run(process.execPath, [local("../dist/main.js"), ...line.split(" "), ...more]);
const compare = "compare demand.csv --outcome demand";

copyFileSync(local("../../../docs/examples/simulated-demand.csv"), inside("demand.csv"));
afterAll(() => rmSync(folder, { recursive: true }));

describe("PDF figures", () => {
  let made: ReturnType<typeof sdi>;
  beforeAll(() => {
    const labels = "model=Modèle ξ(1,2),planner=Żółć Жук,demand=需要";
    made = sdi(`${compare} --plots pdf --plot-format pdf --plot-width 4in --labels`, labels);
  });

  test("are vectors of the width asked for, with the font embedded", () => {
    expect(made.status).toBe(0);
    expect(readdirSync(inside("pdf")).filter((name) => !name.endsWith(".pdf"))).toEqual([]);
    const pdf = readFileSync(inside("pdf/mcb-dsc.pdf"), "latin1");
    expect(pdf).toMatch(/^%PDF.*\/MediaBox \[0 0 288 /s);
    expect(pdf).toContain("/FontFile2");
    expect(pdf).not.toContain("/Subtype /Image");
  });

  test("come with a warning that names the letters which the font lacks, and no others", () => {
    expect(made.stderr).toContain("the font of PDF figures lacks 需 要, and");
    expect(made.stdout).toContain("Modèle ξ(1,2)");
  });

  test.skipIf(run("pdftotext", ["-v"]).error)("keep their text (needs pdftotext)", () => {
    const { stdout } = run("pdftotext", ["-enc", "UTF-8", "pdf/mcb-dsc.pdf", "-"]);
    for (const text of ["Modèle ξ(1,2)", "Żółć Жук", "Miscalibration, MCB"]) expect(stdout).toContain(text);
  });
});

test("a simulation's figure as PNG has 300 dots an inch, and letters under its axis", () => {
  const line =
    "simulate --design mean-2b --k 0.5 --n 40 --replications 4 --workers 1 --plots png --plot-format png --plot-width 4in";
  expect(sdi(line).status).toBe(0);
  const png = readFileSync(inside("png/mean-rejection-rates.png"));
  const chunks = new Map<string, Buffer>();
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    const [name, data] = [png.toString("latin1", at + 4, at + 8), png.subarray(at + 8, at + 8 + png.readUInt32BE(at))];
    chunks.set(name, Buffer.concat([chunks.get(name) ?? Buffer.alloc(0), data]));
  }
  expect(chunks.get("IHDR").readUInt32BE(0)).toBe(1200);
  expect(chunks.get("pHYs").readUInt32BE(0) * 0.0254).toBeCloseTo(300, 2);
  // The last 70 rows hold only the axis's title. Without a font they would be plain, and take a few values.
  expect(new Set(inflateSync(chunks.get("IDAT")).subarray(-70 * (4 * 1200 + 1))).size).toBeGreaterThan(20);
});

// The input does not exist, so each of these is found before it is read.
test.each([
  ["--report out/r.pdf", /cannot write out\/r.pdf: this report can be .html, not .pdf; print the HTML/],
  ["--report out/r.TEX", /not .tex; use --format latex/],
  ["--report out/r.xlsx", /not .xlsx/],
  ["--report demand.csv/r.html", /a part of the path is not a folder/],
  ["--plots out/figure.pdf", /use --plots out\/figure --plot-format pdf/],
  ["--plots demand.csv", /a file of that name is in the way/],
  ["--plot-format pdf", /--plot-format needs --plots/],
  ["--plots out --plot-format eps", /svg, pdf, png/],
  ["--plots out --plot-width 8", /from 300 to 4000 pixels/],
  ["--labels model", /old=new/],
])("%s is a wrong call, before any work", (flags, message) => {
  const { status, stderr } = sdi(`compare absent.csv --outcome demand ${flags}`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(existsSync(inside("out"))).toBe(false);
});

test("a label for a name that is not in the data is an error", () => {
  const { status, stderr } = sdi(`${compare} --labels modle=M`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/--labels names "modle", which is not one of .*"model"/)]);
});
