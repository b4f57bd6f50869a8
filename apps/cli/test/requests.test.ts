import { spawnSync } from "node:child_process";
import {
  chmodSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, it } from "vitest";
import { shellOf } from "../src/invocation.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "sdi-requests-"));
afterAll(() => rmSync(folder, { recursive: true }));
cpSync(path("../../../docs/examples"), join(folder, "data"), { recursive: true });

const sh = (command, input = "") =>
  spawnSync("bash", ["-c", `sdi() { "$0" "$MAIN" "$@"; }; ${command}`, process.execPath], {
    ...{ cwd: folder, input, encoding: "utf8" },
    env: { ...process.env, MAIN: path("../dist/main.js") },
  });
const json = (command, input?) => JSON.parse(sh(command, input).stdout);
const read = (name) => readFileSync(join(folder, name), "utf8");
const compare = "sdi compare data/simulated-demand.csv --outcome demand";

describe("a saved request gives the same result again", () => {
  it.each([
    `${compare} --forecasts model,planner --labels model=Ours --from 2021 --fluctuation`,
    "sdi rank data/simulated-demand.csv --scores model,planner --method standard",
    "sdi backtest data/simulated-desk.xlsx --pnl Actual,Hypothetical --var 'VaR 99%' --confidence 99% --simulations 9",
    "sdi compare data/simulated-hub-forecasts.csv --join data/simulated-hub-outcomes.csv --where output_type=quantile " +
      "--outcome oracle_value --forecasts value --model model_id --quantile output_type_id --pool location,horizon",
  ])("%s", (command) => {
    const first = json(`${command} --format json --save-request saved/r.json`);
    expect(json("sdi run saved/r.json")).toEqual(first);
  });

  it.each([
    "sdi recalibrate data/simulated-demand.csv --outcome demand --train 200",
    "sdi forecast data/simulated-var.csv --returns return --train 2950 --models hs --alpha 0.01",
  ])("%s, with its table as rows", (command) => {
    const rows = json(`${command} --format json --save-request table.json`);
    expect(json("sdi run table.json")).toMatchObject({ version: 1, rows });
    expect(sh("sdi run table.json --format csv").stdout).toBe(sh(command).stdout);
  });

  it("from any folder, since its paths start from its own", () => {
    const { pairs } = json(`${compare} --forecasts model,planner --format json --save-request kept/r.json`);
    expect(JSON.parse(read("kept/r.json"))).toEqual({
      version: 1,
      command: "compare",
      files: ["../data/simulated-demand.csv"],
      options: { outcome: "demand", forecasts: ["model", "planner"] },
    });
    expect(json("cd data && sdi run ../kept/r.json").pairs).toEqual(pairs);
  });

  it("with its columns inside it, from standard input", () => {
    const y = Array.from({ length: 20 }, (_, t) => Math.sin(t));
    const request = { command: "compare", data: { y, a: y.map(Math.cos) }, options: { outcome: "y" } };
    expect(json("sdi run -", JSON.stringify(request))).toMatchObject({ kind: "comparison", n: 20 });
  });

  it("and is never written over an input", () => {
    const before = read("data/simulated-demand.csv");
    expect(sh(`${compare} --save-request data/simulated-demand.csv`).stderr).toMatch(/it is the input/);
    expect(read("data/simulated-demand.csv")).toBe(before);
  });
});

describe("a failure is JSON too", () => {
  const request = (options) => JSON.stringify({ command: "compare", files: ["data/simulated-demand.csv"], options });
  it.each([
    [`${compare} --forecasts planer --format json`, "", 2, "unknown-name", /planner/],
    [`${compare} --murphey --format=json`, "", 2, "invalid-option", /--murphey/],
    ["sdi compare - --outcome y --format json", "y,x\n1,2\n2,3\n", 1, "too-few-rows", /too few rows/],
    ["sdi compare - --outcome y --by g --format json", "g,y,x\na,1,2\nb,2,3\n", 1, "invalid-data", /no group/],
    ["sdi run -", "{ command: 1 }", 1, "unreadable-file", /standard input is not a request/],
    ["sdi run -", request({ outcome: "demand", hitLags: "2" }), 2, "invalid-option", /hitLags must be a number/],
    ["sdi run -", request({ outcome: "demand", scoreFile: "s.mjs" }), 2, "invalid-option", /scoreFile/],
    ["sdi run absent.json", "", 2, "unknown-name", /absent.json/],
  ])("%s < %j", (command, input, exit, code, message) => {
    const { status, stdout, stderr } = sh(command, input);
    expect([status, JSON.parse(stdout).error]).toMatchObject([exit, { code, message: expect.stringMatching(message) }]);
    expect(stderr).toMatch(message);
  });

  it("only where JSON was asked for", () => expect(sh(`${compare} --forecasts planer`).stdout).toBe(""));
});

describe("output that is cut short is a failure", () => {
  it.each([
    `${compare} --format json > out`,
    `${compare} > out`,
    "sdi recalibrate data/simulated-demand.csv --outcome demand --train 100 > out",
    "sdi simulate --design mean-1a --k 0 --n 20 --replications 2 --workers 1 --format json > out",
    "sdi compare --help > out",
    `${compare} --report short/r.html`,
    `${compare} --plots short`,
    "sdi app short/sdi.html",
  ])("%s", (command) => {
    mkdirSync(join(folder, "short"), { recursive: true });
    const { status, stderr } = sh(`ulimit -f 1; ${command}`);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/error: cannot write .*limit on a file's size/)]);
    expect(readdirSync(join(folder, "short"))).toEqual([]);
  });

  it.skipIf(process.platform !== "linux")("as is a full disk", () => {
    const { status, stderr } = sh(`${compare} > /dev/full`);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/the disk is full/)]);
  });
});

it("keeps the mode of a file that it replaces, and refuses one that is read-only", () => {
  const report = join(folder, "private.html");
  writeFileSync(report, "before", { mode: 0o600 });
  expect(sh(`${compare} --report private.html`).status).toBe(0);
  expect([statSync(report).mode & 0o777, read("private.html").length > 1000]).toEqual([0o600, true]);
  writeFileSync(report, "before");
  chmodSync(report, 0o444);
  const { status, stderr } = sh(`${compare} --report private.html`);
  expect([status, stderr, read("private.html")]).toEqual([1, expect.stringMatching(/read-only/), "before"]);
});

it("reads a folder, and a pattern that no shell expanded, as their files", () => {
  const [, header, ...lines] = read("data/simulated-demand.csv").trimEnd().split("\n");
  mkdirSync(join(folder, "parts"));
  writeFileSync(join(folder, "parts/1.csv"), [header, ...lines.slice(0, 100)].join("\n"));
  writeFileSync(join(folder, "parts/2.csv"), [header, ...lines.slice(100)].join("\n"));
  writeFileSync(join(folder, "parts/README.md"), "Not data.");
  const { pairs } = json(`${compare} --format json`);
  for (const files of ["parts", "'par*/*.csv'"]) {
    expect(json(`sdi compare ${files} --outcome demand --format json`).pairs).toEqual(pairs);
  }
  expect(sh("sdi compare 'parts/*.tsv' --outcome demand").stderr).toMatch(/no file matches/);
});

describe("a score from a file", () => {
  writeFileSync(
    join(folder, "square.mjs"),
    "export default { phi: (x) => x * x, derivatives: [(x) => 2 * x, () => 2, () => 0] };",
  );
  writeFileSync(join(folder, "broken.mjs"), "export default {");
  writeFileSync(join(folder, "empty.mjs"), "export const score = 1;");

  it("gives what the same built-in score does", () => {
    const [own, usual] = [" --score-file square.mjs", ""].map((flag) => json(`${compare} --format json${flag}`));
    expect(own.settings.score).toBe("square.mjs");
    expect(own.pairs[0].dsc.pValue / usual.pairs[0].dsc.pValue).toBeCloseTo(1, 5);
  });

  it.each([
    ["broken.mjs", /the score in broken.mjs cannot be loaded/],
    ["empty.mjs", /the score in empty.mjs cannot be used/],
    ["absent.mjs", /absent.mjs: there is no such file/],
    ["square.mjs --save-request r.json", /never loads code/],
  ])("%s fails clearly", (flags, message) => {
    const { status, stderr } = sh(`${compare} --score-file ${flags}`);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

it("says a warning once where both streams go to one place, and on standard error where they do not", () => {
  const count = (text) => text.split("--seed needs").length - 1;
  const { stdout, stderr } = sh(`${compare} --seed 2`);
  expect([sh(`${compare} --seed 2 2>&1`).stdout, stdout, stderr].map(count)).toEqual([1, 1, 1]);
});

it("knows the user's shell", () => {
  const shells = [
    ["linux", {}],
    ["win32", { MSYSTEM: "MINGW64" }],
    ["win32", { PROMPT: "$P$G" }],
    ["win32", {}],
  ];
  expect(shells.map(([platform, env]) => shellOf(platform, env))).toEqual(["posix", "posix", "cmd", "powershell"]);
});
