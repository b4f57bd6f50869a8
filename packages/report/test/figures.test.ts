import { backtest } from "@sdi/backtests";
import { compare, residualChecks } from "@sdi/inference";
import {
  backtestFigures,
  backtestReport,
  comparisonFigures,
  comparisonReport,
  mcbDscFigure,
} from "@sdi/report/figures";
import fc from "fast-check";
import { parseHTML } from "linkedom";
import { describe, expect, test } from "vitest";
import { axisTicks, axisTitle, linearAxis } from "../src/svg/axis.js";
import { thinLine } from "../src/svg/thin-line.js";
import { awkwardNames, numbered, sample } from "./fixtures.js";

const dom = (markup: string) => parseHTML(`<html><body>${markup}</body></html>`).document;
const texts = (root: ParentNode, selector: string) =>
  [...root.querySelectorAll(selector)].map((node) => node.textContent);

function input(
  series: ReturnType<typeof sample>,
  options: Parameters<typeof compare>[1] = { isotonic: true, murphy: true },
) {
  return { result: compare(series, options), series, residuals: residualChecks(series, options) };
}

test("a figure is drawn when its data are there", () => {
  const names = (given: Parameters<typeof comparisonFigures>[0]) =>
    comparisonFigures(given)
      .map(({ name }) => name)
      .join(" ");
  expect(names(input(sample(["a", "b"])))).toBe(
    "mcb-dsc differences matrix over-time residuals reliability murphy murphy-differences",
  );
  expect(names({ result: compare(sample(["a"])) })).toBe("mcb-dsc");
});

const constant = (value: number) => Array.from({ length: 120 }, () => value);
const { outcome } = sample([]);

test.each([
  ["tiny units", sample(["a", "b"], { unit: 1e-9 })],
  ["huge units", sample(["a", "b"], { unit: 1e9 })],
  ["awkward names", sample(awkwardNames)],
  ["twenty forecasts", sample(numbered(20))],
  ["a perfect forecast", { outcome, forecasts: new Map([["a", outcome]]) }],
  ["nothing but zeros", { outcome: constant(0), forecasts: new Map(["a", "b"].map((name) => [name, constant(0)])) }],
])("every figure is finite and has a text alternative: %s", (_, series) => {
  const backtested = { result: backtest(series, { alpha: 0.1 }), series };
  for (const { svg, title, description } of [
    ...comparisonFigures(input(series)),
    ...backtestFigures(backtested, { width: 300 }),
  ]) {
    expect(svg).not.toMatch(/NaN|Infinity|undefined|<b>/);
    expect(texts(dom(svg), "svg > title")).toEqual([title]);
    expect(texts(dom(svg), "svg > desc")[0]).toContain(description);
  }
});

test("a reader who takes values off the MCB–DSC plot gets the estimates and the scores", () => {
  const result = compare(sample(["a", "b", "c"]));
  const plot = dom(mcbDscFigure(result).svg);
  const place = (node: Element) => (node.getAttribute("transform")?.match(/-?[\d.]+/g) ?? []).map(Number);
  const value = (node: Element) => Number(node.textContent?.replace("−", "-"));
  const number = (node: Element | null, name: string) => Number(node?.getAttribute(name));
  const reader = (anchor: string, coordinate: string, baseline: number) => (pixel: number) => {
    const ticks = [...plot.querySelectorAll(`g[text-anchor="${anchor}"] > text`)];
    const [first, second] = [ticks[0], ticks[ticks.length - 1]];
    const [from, to] = [number(first, coordinate) - baseline, number(second, coordinate) - baseline];
    return value(first) + ((pixel - from) * (value(second) - value(first))) / (to - from);
  };
  const [mcb, dsc] = [reader("middle", "x", 0), reader("end", "y", 4)];

  const [across, up] = place(plot.querySelector('[data-forecast="a"]'));
  expect(mcb(across)).toBeCloseTo(result.forecasts[0].mcb.estimate, 3);
  expect(dsc(up)).toBeCloseTo(result.forecasts[0].dsc.estimate, 3);
  const labels = [...plot.querySelectorAll('line + text[font-size="11"]')];
  expect(labels.length).toBeGreaterThan(2);
  for (const label of labels) {
    const line = label.previousElementSibling;
    expect(mcb(number(line, "x1")) - dsc(number(line, "y1")) + result.unc.estimate).toBeCloseTo(value(label), 2);
  }
});

test("the matrix shows row minus column, with a star for each level passed", () => {
  const result = compare(sample(["good", "bad", "worst"]));
  const part = (estimate: number, pValue: number | null) => ({ ...result.pairs[0].mcb, estimate, pValue });
  const pairs = [{ ...result.pairs[0], score: part(-2, 0.009), mcb: part(-3, 0.07), dsc: part(-1, null) }];
  const [, , matrix] = comparisonFigures({ result: { ...result, pairs } });
  expect(texts(dom(matrix.svg), "text").join(" ")).toContain("2.00 *** 3.00 * 1.00 †");
});

test("tick labels, with the title's power of ten, state their values at any scale", () => {
  const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  const property = fc.property(
    fc.integer({ min: -18, max: 18 }),
    fc.constantFrom(0, -0.3, 1, 1e6),
    fc.double({ min: 1, max: 10, noNaN: true }),
    (power, start, span) => {
      const axis = linearAxis([start * 10 ** power, (start + span) * 10 ** power]);
      const { values, labels } = axisTicks(axis, 500, "across");
      const written = [...(/×10(.+)\)/.exec(axisTitle("x", axis))?.[1] ?? "⁰")];
      const exponent = written.map((digit) => (digit === "⁻" ? "-" : superscripts.indexOf(digit))).join("");
      expect(values.length).toBeGreaterThan(1);
      labels.forEach((label, i) => {
        const read = Number(`${label.replace("−", "-").replaceAll(",", "")}e${exponent}`);
        expect(Math.abs(read - values[i])).toBeLessThan(1e-6 * 10 ** power);
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a thinned line keeps each slice's highest and lowest value, in order", () => {
  const y = sample([], { n: 10_001 }).outcome;
  const points = thinLine([...y.keys()], y, 100);
  expect(points.length).toBeLessThanOrEqual(203);
  expect(points).toEqual(points.toSorted((a, b) => a[0] - b[0]));
  for (let start = 0; start < 10_000; start += 100) {
    const slice = y.slice(start, start + 100);
    expect(points.map(([, value]) => value)).toEqual(expect.arrayContaining([Math.min(...slice), Math.max(...slice)]));
  }
});

test("the hits that are drawn are those that were tested, under each sign convention", () => {
  const lower = outcome.map((_, t) => -1.2 + 0.1 * Math.sin(t));
  const negated = (values: number[]) => values.map((value) => -value);
  const hits = outcome.filter((y, t) => y <= lower[t]).length;
  for (const [series, options] of [
    [{ outcome, forecasts: { v: lower } }, { alpha: 0.1 }],
    [
      { outcome, forecasts: { v: negated(lower) } },
      { alpha: 0.1, varSign: "loss" },
    ],
    [{ outcome: negated(outcome), forecasts: { v: negated(lower) } }, { alpha: 0.9 }],
  ] as const) {
    const [overTime, cumulative] = backtestFigures({ result: backtest(series, options), series });
    expect(overTime.svg).toContain(`v: ${hits} exceptions`);
    expect(cumulative.svg).toContain(`v ends at ${hits} exceptions`);
  }
});

test("a wrong call is named", () => {
  const result = compare(sample(["a"]));
  expect(() => comparisonFigures({ result }, { width: 5 })).toThrow("width must be between 300 and 4000");
  expect(() => comparisonFigures({ result, series: sample(["b"]) })).toThrow('forecast "a"');
});

describe("the report", () => {
  const options = { command: "sdi compare '<i>.csv'", version: "1.2.3" };

  test("opens with the findings, keeps names as text, and refers to nothing outside itself", () => {
    const given = input(sample(awkwardNames, { n: 40 }), { isotonic: true, murphy: true, confidenceSet: true });
    const html = comparisonReport({ ...given, outcome: "</title><script>" }, options);
    const page = parseHTML(html).document;
    expect(texts(page, "h2")).toEqual([
      ...[
        "Findings",
        "Scores",
        "Differences",
        "Model confidence set",
        "The data",
        "Calibration",
        "Isotonic decomposition",
        "Murphy diagrams",
      ],
      ...["How to read this", "Method", "Sources", "How this was made"],
    ]);
    expect(texts(page, "th")).toContain("<b>M&S</b>");
    expect(texts(page, "pre")).toEqual([options.command]);
    expect(html).toContain("SDI 1.2.3");
    expect(page.querySelectorAll('script, b, i, link, [src], [href]:not([href^="#"])')).toHaveLength(0);
    expect(html).not.toMatch(/url\(|@import/);
  });

  test("has a part for each group, and says why one failed", () => {
    const series = sample(["a"]);
    const groups = [
      { key: { desk: "<u>" }, error: { code: "too-few-rows", message: "only 3 rows" } },
      { key: { desk: "FX" }, result: { result: backtest(series, { alpha: 0.1 }), series, outcome: "return" } },
    ];
    const page = parseHTML(backtestReport({ warnings: [], groups }, options)).document;
    expect(texts(page, "h1")).toEqual(["Value-at-Risk of return"]);
    expect(texts(page, ".group > h2")).toEqual(["desk = <u>", "desk = FX"]);
    expect(texts(page, "#group-1 p")).toEqual(["Not analysed: only 3 rows"]);
    expect(page.querySelectorAll("#group-2 svg")).toHaveLength(3);
  });

  test("stays small for a long sample", () => {
    const html = comparisonReport(input(sample(["a", "b"], { n: 100_000 }), { isotonic: true }), options);
    expect(html.length).toBeLessThan(300_000);
  });
});
