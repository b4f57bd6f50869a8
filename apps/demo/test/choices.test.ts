import { execFileSync } from "node:child_process";
import { seededRandom } from "@sdi/core";
import { describeColumns, readTable } from "@sdi/io";
import { expect, test } from "vitest";
import { alphaOf, defaultChoices } from "../src/choices.js";
import { commandLine } from "../src/command-line.js";
import { guessChoices } from "../src/worker/guess.js";

async function guess(header: string, row: (z: number, wobble: number) => unknown[]) {
  const random = seededRandom(1);
  const rows = Array.from({ length: 2000 }, () => row(random.normal(), 0.01 * random.normal()).join(","));
  const table = await readTable(new TextEncoder().encode([header, ...rows].join("\n")));
  return guessChoices(table, describeColumns(table));
}

// The normal distribution's 1%, 5% and 97.5% quantiles are −2.326, −1.645 and 1.960.
test.each<[string, (z: number, wobble: number) => unknown[], object]>([
  [
    "ar,Actual sales,ma",
    (z, w) => [z + w, z, w],
    { outcome: "Actual sales", forecasts: ["ar", "ma"], score: "squared-error" },
  ],
  ["probit,slump", (z, w) => [0.1 + w, z > 1.3], { outcome: "slump", score: "squared-error" }],
  ["har,realized", (z, w) => [1 + w, Math.exp(z)], { outcome: "realized", score: "qlike" }],
  ["return,v", (z, w) => [z, w - 1.645], { score: "quantile", alpha: "0.05", varSign: "quantile" }],
  ["return,v", (z, w) => [z, w + 2.326], { score: "quantile", alpha: "0.01", varSign: "loss" }],
  ["loss,v", (z, w) => [z, w + 1.96], { score: "quantile", alpha: "0.975", varSign: "quantile" }],
])("the guess for %s (%#)", async (header, row, expected) => {
  expect(await guess(header, row)).toMatchObject(expected);
});

test("a level may be typed with a comma or as a percentage", () => {
  const levels = ["0.025", "0,025", " 2.5 % ", ""].map((alpha) => alphaOf({ ...defaultChoices, alpha }));
  expect(levels).toEqual([0.025, 0.025, 0.025, Number.NaN]);
});

test("a shell splits the command into the words that were meant", () => {
  const choices = { ...defaultChoices, outcome: "it's $HOME", forecasts: ["a, b", "<b>M&S</b>"] };
  const words = execFileSync("sh", ["-c", `printf '%s\\n' ${commandLine("-my data.csv", {}, choices, "compare")}`]);
  expect(String(words).trimEnd().split("\n")).toEqual([
    ...["sdi", "compare", "./-my data.csv", "--outcome", "it's $HOME"],
    ...["--forecasts", "a, b", "--forecasts", "<b>M&S</b>"],
  ]);
});
