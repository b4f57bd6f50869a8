import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { option, phrase, spell } from "@sdi/core";
import { scoreNames } from "@sdi/scores";
import { expect, test } from "vitest";
import { type Choices, scoreName, typedNumber } from "../src/options/choices.js";
import { controlOf, controls, inForce } from "../src/options/controls.js";
import { otherOptions, remediesIn, spelling, withMention } from "../src/options/mentions.js";
import { type Cast, isRole, withRole } from "../src/options/roles.js";

/** The options that the sources of the packages in the app name in their messages. */
function mentionedOptions(): string[] {
  const packages = fileURLToPath(new URL("../../../packages", import.meta.url));
  const sources = readdirSync(packages)
    .filter((name) => !["simulate", "risk-models"].includes(name))
    .flatMap((name) => {
      const folder = join(packages, name, "src");
      const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
      return files.map((file) => readFileSync(join(folder, file), "utf8"));
    });
  return [...new Set(sources.flatMap((text) => [...text.matchAll(/\boption\("(\w+)"/g)].map(([, name]) => name)))];
}

test("every option that a package's message names has its place on the page", () => {
  // These are named only in refusing a value that was given, and the page never gives one.
  const neverGiven = ["blockLength", "labels"];
  const names = mentionedOptions();
  expect(names).toEqual(expect.arrayContaining(["method", "pool", "join", ...neverGiven]));
  const placed = (name: string) => controlOf(name) || isRole(name) || name in otherOptions || neverGiven.includes(name);
  expect(names.filter((name) => !placed(name))).toEqual([]);
});

test.each([
  [option("method", "robust"), "“Method: Robust”"],
  [option("dateOrder", "dmy"), "“Order within dates: Day, month, year”"],
  [option("crossCheck", false), "“Cross-check: Off”"],
  [option("adjust", "holm"), "“Holm's adjustment”"],
  [option("by", "site,year"), "“Group: site, year”"],
  [option("pool"), "“Pool rows that share a time”"],
  [option("score", "quantile:0.01"), "“Quantiles or intervals, level 0.01”"],
  [option("score", "squared-error"), "“Score: Squared error (Brier score)”"],
])("a mention is spelt as its control: %j", (mention, expected) => {
  expect(spell(phrase`use ${mention}`, spelling)).toBe(`use ${expected}`);
});

test("following the advice for any score gives that score, from any task", () => {
  for (const name of [...scoreNames.map((score) => score.replace(/:.*/, ":0.25")), "wis"]) {
    const next = inForce(withMention({ task: "risk", bounds: true }, [], option("score", name)));
    expect(scoreName(next) ?? "squared-error").toBe(name === "brier" ? "squared-error" : name);
    expect(Object.keys(controls.score.input.menu)).toContain(next.score ?? "");
  }
});

const shown: Cast[] = [
  { name: "day", role: "time" },
  { name: "shop", role: "pool" },
  { name: "y", role: "outcome" },
  { name: "a", role: "forecasts" },
  { name: "b", role: "forecasts" },
];
const start: Choices = { task: "mean", outcome: "y", pool: ["shop"] };

test.each<[string, Parameters<typeof withRole>[3], object]>([
  ["a", undefined, { ...start, forecasts: ["b"] }],
  ["a", "outcome", { ...start, outcome: "a", forecasts: ["b"] }],
  ["y", "forecasts", { task: "mean", pool: ["shop"], forecasts: ["a", "b", "y"] }],
  ["day", undefined, { ...start, time: "none" }],
  ["shop", "by", { task: "mean", outcome: "y", by: ["shop"] }],
])("%s given the role %s gives up its own", (column, role, expected) => {
  expect(inForce(withRole(start, shown, column, role))).toEqual(expected);
});

test("advice moves to a task that has its option, and adds to the conditions on rows", () => {
  expect(withMention(start, shown, option("pnl", "y"))).toMatchObject({ task: "risk", pnl: ["y"] });
  const filtered = withMention({ ...start, where: ["a=1"] }, shown, option("where", "shop=x,y"));
  expect(filtered.where).toEqual(["a=1", "shop=x,y"]);
});

test("a value that only shows an option's form is not offered", () => {
  const message = phrase`${option("where")} takes, say, ${option("where", "store=a")}; or use ${option("by", "store")}`;
  expect(remediesIn(message)).toEqual([[option("where")], [option("by", "store")]]);
});

test("a number may be typed with a comma or as a percentage", () => {
  expect(["0.025", "0,025", " 2.5 % ", "", "a"].map(typedNumber)).toEqual([
    0.025,
    0.025,
    0.025,
    Number.NaN,
    Number.NaN,
  ]);
});
