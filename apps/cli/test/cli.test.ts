import { spawnSync } from "node:child_process";
import {
  linkSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, it } from "vitest";
import { writeFiles } from "../src/write-files.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const [main, demand, risk] = [
  "../dist/main.js",
  "../../../docs/examples/simulated-demand.csv",
  "../../../docs/examples/simulated-var.csv",
].map(path);
const folder = mkdtempSync(join(tmpdir(), "sdi-cli-"));
afterAll(() => rmSync(folder, { recursive: true }));

const sdi = (args, input?) => spawnSync(process.execPath, [main, ...args], { cwd: folder, input, encoding: "utf8" });
const json = (args, input?) => JSON.parse(sdi([...args, "--format", "json"], input).stdout);
const compare = ["compare", demand, "--outcome", "demand"];
const backtest = ["backtest", risk, "--outcome", "return", "--alpha", "0.01"];
const widest = (text) => Math.max(...text.split("\n").map((line) => line.length));

it.each([[["--help"]], [["compare", "--help"]], [["backtest", "--help"]], [["forecast", "--help"]]])(
  "%j has examples and fits 100 columns",
  (args) => {
    const { status, stdout } = sdi(args);
    expect([status, stdout.includes("Examples:"), widest(stdout) <= 100]).toEqual([0, true, true]);
  },
);

it("hands every flag of compare to the library", () => {
  const flags =
    "--score quantile:0.5 --method refined --level 0.9 --degree 2 --hit-lags 1 --cross-calibration --no-standardize";
  const more =
    "--kernel parzen --bandwidth 7 --baseline planner --adjust holm --confidence-set --seed 3 --isotonic --murphy";
  const result = json([...compare, ...`${flags} ${more}`.split(" ")]);
  expect(result.settings).toMatchObject({
    score: "quantile:0.5",
    method: "refined",
    level: 0.9,
    degree: 2,
    hitLags: 1,
  });
  expect(result.settings).toMatchObject({
    crossCalibration: true,
    standardize: false,
    kernel: "parzen",
    baseline: "planner",
  });
  expect(result.pairs[0]).toMatchObject({
    first: "model",
    bandwidth: 7,
    score: { pValueAdjusted: result.pairs[0].score.pValue },
  });
  expect([result.confidenceSet.seed, result.murphy.pairs.length, "isotonic" in result.forecasts[0]]).toEqual([
    3,
    1,
    true,
  ]);
});

it("hands every flag of backtest to the library", () => {
  const flags =
    "--forecasts ewma --instruments historical --lags 2 --covariance hac --simulations 9 --seed 4 --var-sign quantile";
  expect(json([...backtest, ...flags.split(" ")]).settings).toEqual({
    varSign: "quantile",
    covariance: "hac",
    lags: 2,
    instruments: ["historical"],
    simulations: 9,
    seed: 4,
  });
});

it("reads standard input, and a name with a comma in it", () => {
  const text = readFileSync(demand, "utf8").replace(",planner,", ',"plan, v2",');
  const result = json(["compare", "-", "--outcome", "demand", "--forecasts", "plan, v2", "--forecasts", "model"], text);
  expect(result.pairs[0]).toEqual({ ...json(compare).pairs[0], first: "plan, v2" });
});

it("keeps warnings off standard output", () => {
  const { stdout, stderr, status } = sdi([...compare, "--score", "quantile:0.99", "--format", "csv"]);
  expect([status, /^warning: /.test(stderr), /warning:/i.test(stdout)]).toEqual([0, true, false]);
});

describe("failures", () => {
  const huge = join(folder, "huge.csv");
  writeFileSync(huge, "");
  truncateSync(huge, 2 ** 30 + 1);
  const short = "g,y,x\na,1,2\nb,2,3\n";
  it.each([
    [["compare", demand], 2, /--outcome/],
    [[...compare, "--score", "mse"], 2, /unknown score "mse"/],
    [[...compare, "--forecasts", "planer"], 2, /planner/],
    [[...compare, "--score", "quantile:0.5", "--hit-lags", "-1"], 2, /--hit-lags must be/],
    [[...compare, "--level", "0,9"], 2, /--level.*decimal point/],
    [["backtest", risk, "--outcome", "return", "--alpha", "5"], 2, /--alpha.*write 0.05/],
    [["compare", "absent.csv", "--outcome", "y"], 2, /absent.csv.*no such file/],
    [["compare", mkdtempSync(join(folder, "empty-")), "--outcome", "y"], 2, /folder has no data files/],
    [["compare", risk, "--outcome", "return", "--score", "qlike"], 1, /line \d+ of the file/],
    [["compare", huge, "--outcome", "y"], 1, /limit/],
    [["compare", "-", "--outcome", "y"], 1, /2.*8/],
    [["compare", "-", "--outcome", "y", "--by", "g"], 1, /no group could be analysed/],
  ])("%j", (args, expected, message) => {
    const { status, stderr } = sdi(args, short);
    expect(status).toBe(expected);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it("a closed pipe ends quietly", () => {
    const command = `set -o pipefail; "$0" "$@" | true`;
    const args = [process.execPath, main, ...compare, "--murphy", "--format", "json"];
    expect(spawnSync("bash", ["-c", command, ...args], { encoding: "utf8" })).toMatchObject({ status: 0, stderr: "" });
  });
});

it("writes all files or none, and never over the input under any of its names", () => {
  const place = mkdtempSync(join(folder, "files-"));
  const [input, soft, hard, old] = ["input", "soft", "hard", "old"].map((name) => join(place, name));
  writeFileSync(input, "data");
  writeFileSync(old, "before");
  symlinkSync(input, soft);
  linkSync(input, hard);
  for (const name of [input, soft, hard]) {
    expect(() =>
      writeFiles(
        [
          { path: old, content: "after" },
          { path: name, content: "report" },
        ],
        [input],
      ),
    ).toThrow(/is the input/);
  }
  expect([input, old].map((file) => readFileSync(file, "utf8"))).toEqual(["data", "before"]);
  expect(readdirSync(place).sort()).toEqual(["hard", "input", "old", "soft"]);
  writeFiles([{ path: old, content: "after" }], [input]);
  expect(readFileSync(old, "utf8")).toBe("after");
});
