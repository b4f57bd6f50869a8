// Installs the Python and R packages outside the checkout, and runs their own tests, which are listed here one by one.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { hasPython, hasR, installPython, installR, packR, rCommand } from "../environments.js";
import { root } from "../workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "sdi-bindings-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const run = ({ command, env }, ...args) =>
  spawnSync(command, args, { cwd: scratch, env, encoding: "utf8", maxBuffer: 1 << 28 });
const namesIn = (folder, pattern) =>
  readdirSync(folder)
    .filter((file) => file.startsWith("test"))
    .flatMap((file) => Array.from(readFileSync(join(folder, file), "utf8").matchAll(pattern), ([, name]) => name));

const example = (name) => join(root, `docs/examples/simulated-${name}.csv`);
const hub = { file: example("hub-forecasts"), join: example("hub-outcomes") };
const levels = { where: "output_type=quantile", outcome: "oracle_value", forecasts: "value", model: "model_id" };
const REQUESTS = [
  { command: "compare", file: example("survey"), options: { outcome: "inflation", murphy: true, relativeTo: "last" } },
  { command: "compare", file: example("demand"), options: { outcome: "demand", score: "quantile:0.6", by: "year" } },
  { command: "compare", ...hub, options: { ...levels, quantile: "output_type_id", pool: ["location", "horizon"] } },
  { command: "rank", file: example("survey"), options: { confidenceSet: true, seed: 7 } },
  { command: "backtest", file: example("var"), options: { outcome: "return", alpha: 0.01, simulations: 99 } },
  { command: "recalibrate", file: example("demand"), options: { outcome: "demand", train: 100, refitEvery: 5 } },
];

/** An example's columns, for a language to read as JSON, since R's reader of CSV may change a number's last bit. */
function columnsOf(file) {
  const lines = readFileSync(file, "utf8").trim().split("\n");
  const [names, ...rows] = lines.filter((line) => !line.startsWith("#")).map((line) => line.split(","));
  const columns = names.map((_, j) => rows.map((row) => (row[j] === "" || row[j] === "NA" ? null : row[j])));
  const typed = (cells) =>
    cells.some((cell) => Number.isNaN(Number(cell))) ? cells : cells.map((c) => c && Number(c));
  return Object.fromEntries(names.map((name, j) => [name, typed(columns[j])]));
}

/** Each request as a language gives its result, beside what `sdi run` gives on the files. */
function besideCli(installation, flag, program) {
  const calls = REQUESTS.map(({ command, file, join, options }) => ({
    command,
    data: columnsOf(file),
    join: join && columnsOf(join),
    options: Object.fromEntries(
      Object.entries(options).map(([name, value]) => [name.replace(/[A-Z]/g, (c) => `_${c.toLowerCase()}`), value]),
    ),
  }));
  writeFileSync(join(scratch, "calls.json"), JSON.stringify(calls));
  const { stdout, stderr, status } = run(installation, flag, program);
  expect(status, stderr).toBe(0);
  return REQUESTS.map(({ command, file, join: joined, options }, i) => {
    const input = JSON.stringify({ command, files: [file], options: { ...options, join: joined } });
    const cli = execFileSync("node", [join(root, "apps/cli/dist/main.js"), "run", "-"], { input, stdio: "pipe" });
    // Messages name options and tables in each program's own way.
    const plain = (key, value) => (key === "answer" ? value.replace(/--|`/g, "") : value);
    const parse = (json) => JSON.parse(json, (key, value) => (key === "message" ? undefined : plain(key, value)));
    return [parse(stdout.split("\n")[i]), parse(cli)];
  });
}

describe.skipIf(!hasPython("pytest", "pandas", "polars", "pyarrow"))(
  "sdipy (needs Python with narwhals, pandas, polars, pyarrow and pytest)",
  () => {
    const tests = join(root, "apps/python/test");
    let python = null;
    let report = "";
    beforeAll(() => {
      python = installPython(scratch);
      report = run(python, "-m", "pytest", "-q", "-rA", "--tb=short", tests).stdout;
    });

    it.each(namesIn(tests, /^def (test_\w+)/gm))("%s", (name) => {
      const outcomes = Array.from(report.matchAll(new RegExp(`^(\\w+) \\S+::${name}\\b`, "gm")), ([, word]) => word);
      expect([...new Set(outcomes)], report).toEqual(["PASSED"]);
    });

    it("gives exactly the command line's result for every command", () => {
      const program = `
import json, pandas, sdipy
for call in json.load(open("calls.json")):
    join = pandas.DataFrame(call["join"]) if "join" in call else None
    print(json.dumps(getattr(sdipy, call["command"])(pandas.DataFrame(call["data"]), join=join, **call["options"]).raw))`;
      for (const [own, cli] of besideCli(python, "-c", program)) expect(own).toEqual(cli);
    });
  },
);

describe.skipIf(!hasR("V8", "jsonlite", "testthat", "tibble", "zoo"))(
  "sdir (needs R with V8, jsonlite, testthat, tibble and zoo)",
  () => {
    const tests = join(root, "apps/r/sdir/tests/testthat");
    let r = null;
    let report = "";
    beforeAll(() => {
      r = installR(scratch);
      const program = `
results <- as.data.frame(testthat::test_dir(commandArgs(TRUE), package = "sdir", load_package = "installed", reporter = "check", stop_on_failure = FALSE))
writeLines(paste("PASSED", with(results, test[passed > 0 & failed + error + skipped == 0])))`;
      const { stdout, stderr } = run(r, "-e", program, tests);
      report = stdout + stderr;
    });

    it.each(namesIn(tests, /^test_that\("(.*)"/gm))("%s", (name) => expect(report).toContain(`PASSED ${name}\n`));

    it("gives the command line's result for every command", () => {
      const program = `
for (call in jsonlite::fromJSON("calls.json", simplifyDataFrame = FALSE)) {
  f <- getExportedValue("sdir", sub("rank", "rank_scores", call$command))
  result <- do.call(f, c(list(list2DF(call$data), join = call$join), call$options))
  writeLines(jsonlite::toJSON(result$raw, auto_unbox = TRUE, digits = I(17), null = "null"))
}`;
      // Versions of V8 may differ in the last bit of a power or a logarithm.
      const nearly = (value) => expect.closeTo(value, 9 - Math.log10(Math.abs(value) + 1e-200));
      const loosely = (json) => JSON.parse(JSON.stringify(json), (_, v) => (typeof v === "number" ? nearly(v) : v));
      for (const [own, cli] of besideCli(r, "-e", program)) expect(own).toEqual(loosely(cli));
    });

    it("passes R CMD check with no error, warning or note", () => {
      expect(rCommand(scratch, "check", "--no-manual", "--no-tests", packR(scratch))).toMatch(/^Status: OK$/m);
    }, 600_000);
  },
);

describe("the packages as built", () => {
  const read = (path) => readFileSync(join(root, path), "utf8");

  it("R's engine needs nothing that R's V8 lacks", async () => {
    const engine = read("apps/r/dist/sdir/inst/engine.js");
    expect(engine.match(/.{0,40}\\[pP]\{\w+\}.{0,40}/g)).toBeNull();
    // A new context has no TextDecoder, timers or structuredClone.
    const sdi = runInNewContext(`delete globalThis.Intl; ${engine}; sdi`);
    const numbers = Float64Array.from({ length: 180 }, (_, t) => Math.sin(t * t) + Math.sin(t * (Math.PI / 30)));
    const data = ["y", "é", "予測"].map((name) => ({ name, kind: "number", rows: 60 }));
    const message = { command: "compare", options: { outcome: "y" }, data, want: "report", file: "r.html" };
    const { content } = await sdi.respond(JSON.stringify(message), new Uint8Array(numbers.buffer));
    expect(content).toMatch(/予測.*<svg/s);
  });

  it("carry the licences of what they bundle", () => {
    const info = readdirSync(join(root, "apps/python/dist")).find((name) => name.endsWith(".dist-info"));
    for (const path of [`python/dist/${info}/licenses/THIRD-PARTY-LICENSES.txt`, "r/dist/sdir/inst/COPYRIGHTS"]) {
      expect(read(`apps/${path}`)).toMatch(/@e965\/xlsx.*Apache License.*jstat.*ml-matrix.*pure-rand/s);
    }
  });
});
