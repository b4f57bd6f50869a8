// An SVG file is shown in its reader's font. This measures every figure in a browser, under a narrow and a wide one.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { backtest } from "@sdi/backtests";
import { backtestFigures, comparisonFigures, figureStyle, groupFigures, simulationFigures } from "@sdi/report/figures";
import { checkLoss } from "@sdi/scores";
import { paperDesigns, simulate } from "@sdi/simulate";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { comparisonCase, day, group, groupsCase, quantileCase, scoreCase } from "./figure-cases.js";

const executablePath =
  process.env.CHROMIUM ||
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find((path) => existsSync(path));
const isInstalled = (font: string) => Boolean(spawnSync("fc-list", [font], { encoding: "utf8" }).stdout);

const ten = Array.from({ length: 10 }, (_, i) => `Model number ${i}`);
const long = ["1", "2", "3"].map((end) => `Gradient boosted trees with calendar features and WEATHER version ${end}`);
const extras = { isotonic: true, murphy: true, crossCheck: true, fluctuation: 0.3 };

/** Every kind of figure, each at the width of a page and of a phone. */
function allFigures() {
  const comparisons = [
    comparisonCase(group(ten), extras),
    comparisonCase(group(long, { unit: 1e-8, step: day / 24 }), { ...extras, adjust: "holm" }),
    comparisonCase(group(["Ωμέγα WWW", "Жёлтый"], { unit: 1e9, step: 30 * day }), extras),
    comparisonCase(group(["VaR"], { step: 7 * day }), { ...extras, score: checkLoss(0.1) }),
    comparisonCase(group(long, { rowsPerTime: 20 })),
    quantileCase(group(long, { rowsPerTime: 4 })),
    scoreCase(group(ten, { unit: 1e5 }), { confidenceSet: true }),
  ];
  const groups = [groupsCase(long.slice(1), 5, { crossCheck: true }), groupsCase(long, 30), groupsCase(["a", "b"], 50)];
  const { series, time } = group(long, { n: 600 });
  const backtested = {
    result: backtest({ outcome: series.outcome, forecasts: series.forecasts }, { alpha: 0.01 }),
    series,
    time,
  };
  const simulation = simulate(paperDesigns("quantile-5", { k: [0, 1] }), { n: 60, replications: 2 });
  return [640, 300].flatMap((width) => [
    ...comparisons.flatMap((input) => comparisonFigures(input, { width })),
    ...groups.flatMap((input) => groupFigures(input, { width })),
    ...backtestFigures(backtested, { width }),
    ...simulationFigures(simulation, { width }),
  ]);
}

describe.skipIf(!executablePath)("figures in Chromium (needs chromium on PATH, or its path in CHROMIUM)", () => {
  let browser: Browser;
  let page: Page;
  beforeAll(async () => {
    const args = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"];
    browser = await chromium.launch({ executablePath, args });
    page = await browser.newPage();
    const figures = allFigures().map(({ svg }) => `<div>${svg}</div>`);
    await page.setContent(`<style>${figureStyle}</style>${figures.join("")}`);
  });
  afterAll(() => browser?.close());

  for (const font of ["DejaVu Sans", "Liberation Sans"]) {
    test.skipIf(!isInstalled(font))(`no label is cut or covers another in ${font} (needs that font)`, async () => {
      await page.addStyleTag({ content: `svg { font-family: "${font}"; }` });
      expect(await page.evaluate(collisions)).toEqual([]);
    });
  }

  test("every colour follows dark mode on a screen, and none does in print", async () => {
    const colours = () =>
      page.evaluate(() =>
        ["fill", "stroke"].flatMap((paint) =>
          [...document.querySelectorAll(`[${paint}]:not([${paint}="none"])`)].map(
            (node) => getComputedStyle(node)[paint],
          ),
        ),
      );
    const light = await colours();
    await page.emulateMedia({ colorScheme: "dark" });
    const unchanged = (await colours()).filter((colour, i) => colour === light[i]);
    expect([light.length > 1000, [...new Set(unchanged)]]).toEqual([true, []]);
    await page.emulateMedia({ media: "print" });
    expect(await colours()).toEqual(light);
  });
});

/** Runs in the page, where text has its true size. A text's box is taller than its letters, hence the slack. */
function collisions() {
  return [...document.querySelectorAll("svg")].flatMap((svg) => {
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll("text")].map((node) => ({
      text: node.textContent,
      box: node.getBoundingClientRect(),
    }));
    return labels.flatMap(({ text, box: a }, i) => {
      const cut = a.left < frame.left || a.right > frame.right || a.top < frame.top - 2 || a.bottom > frame.bottom + 2;
      const covered = labels
        .slice(0, i)
        .filter(({ box: b }) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom);
      const faults = [...(cut ? ["the edge"] : []), ...covered.map((other) => other.text)];
      return faults.map(
        (fault) => `${svg.querySelector("title")?.textContent} (${frame.width}): ${text} meets ${fault}`,
      );
    });
  });
}
