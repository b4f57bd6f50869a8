import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import {
  applySuggestion,
  canFollow,
  checkRequest,
  commandLine,
  commands,
  openRequest,
  optionsOf,
  quoteWords,
  requestSchema,
  run,
  saveRequest,
} from "@sdi/run";
import { Ajv } from "ajv";
import { describe, expect, it } from "vitest";
import { objection } from "../src/request/check-options.js";
import { columns } from "./tables.js";

const data = columns();
const compare = (options) => ({ command: "compare", data, options: { outcome: "y", ...options } });

it.each([
  [/must be an object/, null],
  [/command must be one of.*"compre"/, { ...compare(), command: "compre" }],
  [/version 2/, { ...compare(), version: 2 }],
  [/no field "option"/, { ...compare(), option: {} }],
  [/files or data/, { command: "compare", options: {} }],
  [/name, with its bytes/, { command: "compare", files: ["a.csv"] }],
  [/options must be an object/, { ...compare(), options: [] }],
  [/unknown option "forecast"; write "forecasts"/, compare({ forecast: ["a"] })],
  [/write "hitLags"/, compare({ hit_lags: 1 })],
  [/unknown option "constructor"/, compare({ constructor: 1 })],
  [/pnl is not for compare, but for backtest/, compare({ pnl: ["y"] })],
  [/"scoreFile": it is code/, compare({ scoreFile: "s.js" })],
  [/level must be a number, got "0.9"/, compare({ level: "0.9" })],
  [/level must be a number, got NaN/, compare({ level: Number.NaN })],
  [/outcome must be a column's name, got 3/, compare({ outcome: 3 })],
  [/murphy must be true or false/, compare({ murphy: "yes" })],
  [/forecasts must be a list/, compare({ forecasts: ["a", 1] })],
  [/method must be one of standard, refined, robust, got "fast"/, compare({ method: "fast" })],
  [/joins "truth.csv", which is not among its files/, compare({ join: ["truth.csv"] })],
  [/nested needs the squared error/, compare({ score: "qlike", nested: "a" })],
  [/isotonic cannot be used with weights/, compare({ weights: "b", isotonic: true })],
  [/kernel: "parzen" cannot be used with pool/, compare({ pool: true, kernel: "parzen" })],
  [/hitLags needs a quantile score/, compare({ hitLags: 1 })],
])("refuses a request with %s", (message, request) => {
  const refusal = expect.objectContaining({ code: "invalid-option", message: expect.stringMatching(message) });
  expect(() => checkRequest(request)).toThrow(refusal);
});

it("lets pass a value that only repeats the default, and one that is not set", () => {
  const { options } = checkRequest(
    compare({ hitLags: 0, varSign: "quantile", weights: "b", isotonic: false, by: null }),
  );
  expect(options).toEqual({ outcome: "y", hitLags: 0, varSign: "quantile", weights: "b", isotonic: false });
});

it("warns of an option that a release ignored, with advice that ends the warning", async () => {
  const request = compare({ forecasts: ["a", "b"], method: "robust", standardize: false });
  const unused = ({ warnings }) => warnings.filter(({ code }) => code === "option-unused");
  const [found] = unused(await run(request));
  expect(found.message).toBe("standardize: false has no effect under the robust method");
  expect(unused(await run(applySuggestion(request, found.suggestion)))).toEqual([]);
});

it("warns of a test of pairs that a release ignored, where the table has one forecast", async () => {
  const { warnings } = await run(compare({ forecasts: "a", fluctuation: true }));
  expect(warnings[0]).toMatchObject({ code: "option-unused", message: "fluctuation needs at least two forecasts" });
});

it("has one row for each name in a command", () => {
  for (const command of commands) {
    const names = optionsOf(command).map(({ name }) => name);
    expect(names).toEqual([...new Set(names)]);
  }
});

it("offers no pair of options that the library then refuses", async () => {
  const positive = columns();
  for (const name of ["y", "a", "b"]) positive[name] = positive[name].map(Math.exp);
  positive.size = positive.y.map((_, t) => 1 + (t % 3));
  const settings = [
    ...[{ score: "qlike" }, { score: "quantile:0.4" }, { score: "poisson" }, { weights: "size" }, { pool: ["shop"] }],
    ...[{ nested: "a" }, { isotonic: true }, { murphy: true }, { hitLags: 1 }, { confidenceSet: true }],
    ...[{ method: "refined" }, { method: "robust" }, { kernel: "parzen" }, { bandwidth: 3 }, { cosines: 6 }],
    ...[{ fluctuation: 0.3 }, { crossCalibration: true }, { degree: 2 }, { baseline: "b" }],
    ...[{ relativeTo: "mean" }, { scale: "size" }, { transform: "sqrt" }, { within: ["shop"] }, { across: ["shop"] }],
  ];
  const refused = [];
  for (const [i, first] of settings.entries()) {
    for (const second of settings.slice(i)) {
      const request = { ...compare({ forecasts: ["a", "b"], ...first, ...second }), data: positive };
      if (optionsOf("compare").some((row) => objection(row, request))) continue;
      await run(request).catch(({ message }) => refused.push(`${JSON.stringify([first, second])}: ${message}`));
    }
  }
  expect(refused).toEqual([]);
});

describe("a suggestion", () => {
  const request = {
    command: "compare",
    options: { outcome: "y", method: "standard", where: ["a=1", "b=2"], by: ["g"] },
  };

  it("sets and unsets options, replaces one condition, and drops what it rules out", () => {
    const { options } = applySuggestion(request, { options: { pool: ["g"], by: null, where: ["b=3"] } });
    expect(options).toEqual({ outcome: "y", pool: ["g"], where: ["a=1", "b=3"] });
  });

  it("keeps for another command the options that it takes", () => {
    const next = applySuggestion(request, { command: "backtest", options: { outcome: null, pnl: ["y"] } });
    expect(next).toEqual({ command: "backtest", options: { where: ["a=1", "b=2"], by: ["g"], pnl: ["y"] } });
  });

  it("cannot be followed if the command lacks its option, or if it changes nothing", () => {
    const tried = [{ level: 0.9 }, { pnl: ["y"] }, { by: ["g"] }, { pool: null }];
    expect(tried.map((options) => canFollow(request, { options }))).toEqual([true, false, false, false]);
  });
});

describe("a saved request", () => {
  const stored = { command: "compare", files: ["a.csv"], options: { outcome: "y", pool: [], labels: { a: "A" } } };
  const valid = new Ajv({ allowUnionTypes: true, strictTypes: false }).compile(requestSchema());

  it("opens as it was saved", () => expect(openRequest(saveRequest(stored))).toEqual({ version: 1, ...stored }));

  it("of version 1 opens whole", () => {
    const text = readFileSync(new URL("request-1.json", import.meta.url), "utf8");
    expect(openRequest(text)).toEqual(JSON.parse(text));
    expect(valid(JSON.parse(text))).toBe(true);
  });

  it("fits the schema just where it opens", () => {
    const opens = (request) => {
      try {
        return Boolean(openRequest(JSON.stringify(request)));
      } catch {
        return false;
      }
    };
    for (const command of commands) {
      for (const name of [...optionsOf(command).map((row) => row.name), "unknown"]) {
        for (const value of [true, 2, "robust", ["a"], [1], { a: "b" }, null]) {
          const request = { command, files: ["a.csv"], options: { [name]: value } };
          expect(valid(request), JSON.stringify(request)).toBe(opens(request));
        }
      }
    }
  });
});

describe("a command line", () => {
  const options = { outcome: "-y", forecasts: ["GARCH(1,1)", "b"], pool: [], crossCheck: false, murphy: false };
  const request = { command: "compare", files: ["my file.csv"], options: { ...options, where: ["s=a,b", "t=1"] } };

  it.each([
    [
      "posix",
      "sdi compare 'my file.csv' --outcome=-y --forecasts 'GARCH(1,1)' --forecasts b --pool --no-cross-check --where s=a,b --where t=1",
    ],
    [
      "powershell",
      "sdi compare 'my file.csv' --outcome=-y --forecasts 'GARCH(1,1)' --forecasts b --pool --no-cross-check --where 's=a,b' --where t=1",
    ],
    [
      "cmd",
      'sdi compare "my file.csv" "--outcome=-y" --forecasts "GARCH(1,1)" --forecasts b --pool --no-cross-check --where "s=a,b" --where "t=1"',
    ],
  ])("for %s", (shell, expected) => expect(commandLine(request, { shell })).toBe(expected));

  it.each([
    ["powershell", ["it's $x", "007", "99%"], "'it''s $x' '007' 99%"],
    ["cmd", ['say "P&L"', "my dir\\", "%PATH%", "99%"], '"say ""P&L""" "my dir\\\\" ""^%"PATH"^%"" 99%'],
  ])("quotes what %s would change", (shell, words, expected) => expect(quoteWords(words, shell)).toBe(expected));

  it.skipIf(process.platform === "win32")("reaches a program through sh word for word", () => {
    const words = ["it's", "$HOME `id`", "a b", "*", "", "~", "P&L; x", "ü\\"];
    const printed = execFileSync("sh", ["-c", `printf '%s\\n' ${quoteWords(words)}`], { encoding: "utf8" });
    expect(printed).toBe(`${words.join("\n")}\n`);
  });
});
