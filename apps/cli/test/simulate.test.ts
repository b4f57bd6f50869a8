import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { linearDesign, paperDesigns, simulate } from "@sdi/simulate";
import { afterAll, describe, expect, it } from "vitest";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "sdi-simulate-"));
afterAll(() => rmSync(folder, { recursive: true }));

function start(flags) {
  const env = { ...process.env, TMPDIR: folder };
  const child = spawn(process.execPath, [main, "simulate", ...flags.split(" ")], { cwd: folder, env });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  return { child, done: new Promise((resolve) => child.on("close", (status) => resolve({ ...output, status }))) };
}
const sdi = (flags) => start(flags).done;
const json = async (flags) => JSON.parse((await sdi(`${flags} --format json`)).stdout);
const stored = (file) => JSON.parse(readFileSync(join(folder, file), "utf8"));

const SMALL = "--design mean-2b --k 0.2 --replications 20";
const small = (options) => simulate(paperDesigns("mean-2b", { k: 0.2 }), { replications: 20, ...options });

it.each([1, 3])("gives the library's result with %i workers", async (workers) => {
  const flags = "--design mean-2b,quantile-5 --k 0,0.3 --alpha 0.1 --n 60 --replications 50 --seed 7";
  const designs = paperDesigns(["mean-2b", "quantile-5"], { k: [0, 0.3], alpha: 0.1 });
  const expected = simulate(designs, { n: 60, replications: 50, seed: 7 });
  expect(await json(`${flags} --workers ${workers}`)).toEqual(expected);
});

it("runs a design of the user's own", async () => {
  const slopes = "--outcome-slopes -0.5,0.3 --first-slopes -0.5,0 --second-slopes 0,0.3 --second-intercept -0.2";
  const result = await json(
    `${slopes} --persistence 0.6 --alpha 0.25 --n 40,80 --replications 20 --method refined,robust`,
  );
  const second = { intercept: -0.2, slopes: [0, 0.3] };
  const own = linearDesign({
    outcome: [-0.5, 0.3],
    first: { slopes: [-0.5, 0] },
    second,
    persistence: 0.6,
    alpha: 0.25,
  });
  expect(result).toEqual(simulate(own, { n: [40, 80], replications: 20, method: ["refined", "robust"] }));
});

it.each([
  ["table", /^standard +0\.20 +50 /m],
  ["csv", /^design,alpha,k,n,.*\nmean-2b,,0.2,50,20,standard,0.1,1,score,/],
  ["markdown", /^\| standard +\| +0\.20 /m],
  ["latex", /\\begin\{tabular\}[\s\S]*standard & \$0\.20\$/],
])("prints %s", async (format, pattern) => {
  expect(await sdi(`${SMALL} --n 50 --format ${format}`)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(pattern),
  });
});

it("draws each study's figures", async () => {
  await sdi("--design mean-1a,quantile-5 --k 0,0.5 --alpha 0.5 --n 20 --replications 2 --plots figures");
  expect(readdirSync(join(folder, "figures")).sort()).toEqual([
    "mean-population.svg",
    "mean-rejection-rates.svg",
    "quantile-intercept.svg",
    "quantile-population.svg",
    "quantile-rejection-rates.svg",
  ]);
});

describe("an interrupted run", () => {
  // The first cell ends at once, and the second would take minutes.
  const LONG = "--design mean-2b --k 0.2 --replications 200 --n 20,300000 --workers 1 --format json";
  const first = small({ n: 20, replications: 200 }).cells;

  it.each([
    ["SIGINT", 130],
    ["SIGKILL", null],
  ])("keeps its finished cells in the checkpoint after %s", async (signal, status) => {
    const file = `${signal}.json`;
    const { child, done } = start(`${LONG} --checkpoint ${file}`);
    const saved = () => existsSync(join(folder, file)) && Object.keys(stored(file).cells).length > 0;
    while (child.exitCode === null && !saved()) await sleep(20);
    child.kill(signal);
    expect((await done).status).toBe(status);
    const resumed = await sdi(`${LONG.replace("300000", "30")} --checkpoint ${file}`);
    expect(resumed.stderr).toContain("holds 1 of this run's 2 cells");
    expect(JSON.parse(resumed.stdout)).toEqual(small({ n: [20, 30], replications: 200 }));
  });

  it("prints them, and stores them even if no checkpoint was named", async () => {
    // Nothing outside shows when the first cell is done, so wait longer until it is.
    let stopped = { stderr: "" };
    for (let wait = 1000; wait < 40_000 && !stopped.stderr.includes("after 1 of 2"); wait *= 2) {
      const { child, done } = start(LONG);
      await sleep(wait);
      child.kill("SIGINT");
      stopped = await done;
    }
    expect(JSON.parse(stopped.stdout)).toMatchObject({ cells: first, warnings: [{ code: "interrupted" }] });
    const resumed = await sdi(`${LONG.replace(",300000", "")} ${stopped.stderr.match(/--checkpoint \S+/)[0]}`);
    expect(resumed.stderr).toContain("holds 1 of this run's 1 cells");
  });
});

describe("a checkpoint", () => {
  it("is read in place of a cell of the same settings, and of no other", async () => {
    await sdi(`${SMALL} --n 50 --checkpoint marked.json`);
    const marked = stored("marked.json");
    Object.values(marked.cells)[0]["rejected score"] = 19;
    writeFileSync(join(folder, "marked.json"), JSON.stringify(marked));
    for (const [name, value] of Object.entries({ seed: 2, significance: 0.05, method: "refined", replications: 21 })) {
      const other = await json(`${SMALL} --n 50 --checkpoint marked.json --${name} ${value}`);
      expect(other).toEqual(small({ n: 50, [name]: value }));
    }
    expect((await json(`${SMALL} --n 50 --checkpoint marked.json`)).cells[0].rejectionRate.score).toBe(19 / 20);
    expect(Object.keys(stored("marked.json").cells)).toHaveLength(5);
  });

  it.each([
    ["week,demand\n1,2\n", "it holds something else"],
    ['{"cells":[]}', "it holds something else"],
    ['{"sdiCheckpoint":2,"cells":{}}', "a later version"],
  ])("never replaces another file (%#)", async (text, cause) => {
    writeFileSync(join(folder, "other"), text);
    expect(await sdi(`${SMALL} --checkpoint other`)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
    expect(readFileSync(join(folder, "other"), "utf8")).toBe(text);
  });
});

it.each([
  ["--n 50", "name a design"],
  ["--design mean-9", 'unknown design "mean-9"'],
  ["--design mean --k 0.1,x", "must be a number"],
  ["--design mean --n 3", "--n must be a whole number"],
  ["--design mean --workers 0", "--workers must be"],
  ["--design mean --alpha 0.05", "--alpha is for the quantile designs"],
  ["--design mean --persistence 0.9", "the paper's designs"],
  ["--outcome-slopes 1", "needs all of"],
])("refuses %s", async (flags, message) => {
  expect(await sdi(flags)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
