import { checkLabels, formatComparison, relabel } from "@sdi/report";
import { comparisonFigures, comparisonHtml, comparisonReport, groupFigures } from "@sdi/report/figures";
import { checkLoss } from "@sdi/scores";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { axisTicks } from "../src/svg/axis.js";
import { dateTicks } from "../src/svg/date-ticks.js";
import { comparisonCase, group, groupsCase, quantileCase, scoreCase } from "./figure-cases.js";
import { numbered } from "./fixtures.js";

const dom = (markup: string) => parseHTML(`<html><body>${markup}</body></html>`).document;
const drawn = (input, name: string) => dom(comparisonFigures(input).find((figure) => figure.name === name).svg);
const texts = (root: ParentNode) => [...root.querySelectorAll("text")].map((node) => node.textContent);
const numbers = (text: string) => text.match(/-?[\d.]+/g).map(Number);
const pair = ["a", "b"];

/** Reads values off a panel as a person would: by the labels of its outermost ticks. */
function reader(root: ParentNode, axis: "x" | "y", panel = 0) {
  const ticks = [...root.querySelectorAll(`g[text-anchor="${axis === "x" ? "middle" : "end"}"]`)[panel].children];
  const [[from, low], [to, high]] = [ticks[0], ticks.at(-1)].map((tick) => [
    Number(tick.getAttribute(axis)) - (axis === "y" ? 4 : 0),
    Number(tick.textContent.replace("−", "-")),
  ]);
  return (pixel: number) => low + ((pixel - from) * (high - low)) / (to - from);
}

test.each([
  [
    "a pair",
    () => comparisonCase(group(pair), { fluctuation: 0.3 }),
    "mcb-dsc differences matrix cumulative fluctuation over-time residuals",
  ],
  [
    "many forecasts",
    () => comparisonCase(group(numbered(7)), { isotonic: true }),
    "mcb-dsc differences matrix cumulative over-time residuals residuals-2 reliability reliability-2",
  ],
  [
    "pooled rows",
    () => comparisonCase(group(pair, { rowsPerTime: 4 })),
    "mcb-dsc differences matrix cumulative residuals",
  ],
  [
    "too few times to test",
    () => comparisonCase(group(pair, { rowsPerTime: 30 })),
    "mcb-dsc differences cumulative residuals",
  ],
  ["a single time", () => comparisonCase(group(pair, { rowsPerTime: 120 })), "mcb-dsc differences residuals"],
  ["sets of quantiles", () => quantileCase(group(pair)), "mcb-dsc differences matrix by-level coverage cumulative"],
  [
    "scores of one's own",
    () => scoreCase(group(pair), { fluctuation: 0.3 }),
    "scores differences cumulative fluctuation",
  ],
  ["one score of one's own", () => scoreCase(group(["a"])), "scores"],
])("the figures of %s, which the report holds too", (_, make, names) => {
  const input = structuredClone(make());
  const figures = comparisonFigures(input);
  expect(figures.map(({ name }) => name).join(" ")).toBe(names);
  for (const { svg } of figures) expect(svg).not.toMatch(/NaN|Infinity|undefined|null/);
  // A report of seven forecasts leaves out the matrix and the forecasts over time, and one of two the matrix.
  const leftOut = input.result.forecasts.length > 6 ? 2 : Number(names.includes("matrix"));
  expect(dom(comparisonReport(input)).querySelectorAll("svg").length).toBe(figures.length - leftOut);
});

test.each([
  ["one series", () => comparisonCase(group(pair))],
  ["weighted sets of quantiles", () => quantileCase(group(pair, { rowsPerTime: 4 }))],
  ["weighted scores of one's own", () => scoreCase(group(pair, { rowsPerTime: 4 }))],
])("the cumulative differences of %s end at the estimates", (_, make) => {
  const input = make();
  const plot = drawn(input, "cumulative");
  const ends = [...plot.querySelectorAll('path[d*="L"]')].map((path) =>
    reader(plot, "y")(numbers(path.getAttribute("d")).at(-1)),
  );
  const [{ score, mcb, dsc }] = input.result.pairs;
  expect(ends).toEqual([score, mcb, dsc].filter(Boolean).map(({ estimate }) => expect.closeTo(estimate, 3)));
});

/** A cross-checked pair with these p-values for its differences in score, MCB and DSC. */
function withPValues(main: number[], robust: number[]) {
  const { result } = comparisonCase(group(pair), { crossCheck: true });
  const set = ([one], values) => [
    {
      ...one,
      ...Object.fromEntries(["score", "mcb", "dsc"].map((part, i) => [part, { ...one[part], pValue: values[i] }])),
    },
  ];
  const sure = result.forecasts.map((one) => ({
    ...one,
    mcb: { ...one.mcb, pValue: 0 },
    dsc: { ...one.dsc, pValue: 0 },
  }));
  return {
    result: {
      ...result,
      forecasts: sure,
      pairs: set(result.pairs, main),
      robust: { forecasts: sure, pairs: set(result.robust.pairs, robust) },
    },
  };
}

test("a difference that both tests find looks unlike one that only the paper's finds", () => {
  const input = withPValues([0.01, 0.037, 0.5], [0.02, 0.12, 0.5]);
  const differences = drawn(input, "differences");
  const paint = (node: Element) => `${node.localName} ${node.getAttribute("fill")} ${node.getAttribute("stroke")}`;
  const symbols = [...differences.querySelectorAll('circle, path[d$="Z"]')].map(paint);
  expect(texts(differences).slice(0, 3)).toEqual([
    "Significant at 5% by both tests",
    "By the paper's test only",
    "Not significant",
  ]);
  // The legend's three symbols come first, and then those of the score, MCB and DSC.
  expect(symbols.slice(3)).toEqual(symbols.slice(0, 3));
  expect(new Set(symbols).size).toBe(3);

  const { forecasts } = input.result;
  const three = { result: { ...input.result, forecasts: [...forecasts, { ...forecasts[1], name: "c" }] } };
  expect(texts(drawn(three, "matrix")).filter((text) => /^\*+$/.test(text))).toEqual(["**"]);
  expect(
    formatComparison(input.result, { format: "latex" })
      .split("first minus second")[1]
      .match(/\^\{\*+\}/g),
  ).toEqual(["^{**}"]);
  const cells = [...drawn(three, "matrix").querySelectorAll("g[font-size] rect")];
  expect(cells.filter((cell) => cell.getAttribute("fill") === "#fadbbf")).toHaveLength(1);
  expect(cells.filter((cell) => cell.hasAttribute("stroke-dasharray"))).toHaveLength(1);
});

test("each panel of the differences has a scale on which its interval can be read", () => {
  const { result } = comparisonCase(group(pair));
  const [first] = result.pairs;
  const pairs = [{ ...first, mcb: { ...first.mcb, estimate: 0.003, interval: [0.002, 0.004] } }];
  const plot = drawn({ result: { ...result, pairs } }, "differences");
  const [from, , to] = numbers(plot.querySelectorAll('path[stroke-width="1.6"]')[1].getAttribute("d"));
  expect([from, to].map(reader(plot, "x", 1))).toEqual([expect.closeTo(0.002, 5), expect.closeTo(0.004, 5)]);
  expect(to - from).toBeGreaterThan(50);
});

test("the bars of the MCB–DSC plot are the intervals of the differences from the best forecast", () => {
  const { result } = comparisonCase(group(["a", "b", "c"], { n: 2000 }));
  const plot = drawn({ result }, "mcb-dsc");
  // The last bar is the DSC of c, and the pair (a, c) is a minus c.
  const [, from, , to] = numbers([...plot.querySelectorAll('[data-bar="dsc"] path')].at(-1).getAttribute("d"));
  const expected = result.pairs[1].dsc.interval.map((end) => result.forecasts[0].dsc.estimate - end).toReversed();
  expect([from, to].map(reader(plot, "y"))).toEqual(expected.map((end) => expect.closeTo(end, 3)));
});

test("the fluctuation path leaves each band just where that test rejects", () => {
  const input = comparisonCase(group(pair), { fluctuation: 0.3, crossCheck: true });
  const plot = drawn(input, "fluctuation");
  const y = reader(plot, "y");
  const heights = (selector: string) =>
    numbers([...plot.querySelectorAll(selector)].at(-1).getAttribute("d"))
      .filter((_, i) => i % 2 === 1)
      .map((pixel) => Math.abs(y(pixel)));
  const peak = Math.max(...heights('path[d*="L"]'));
  const limits = [
    y(Number(plot.querySelector("rect[fill-opacity]").getAttribute("y"))),
    heights('path[stroke-dasharray="5 3"]')[0],
  ];
  const tests = [input.result, input.result.robust].map(({ pairs }) => pairs[0].fluctuation);
  expect(limits.map((limit) => peak / limit)).toEqual(
    tests.map(({ statistic, criticalValue }) => expect.closeTo(statistic / criticalValue, 2)),
  );
});

test("coverage is drawn against the level", () => {
  const input = quantileCase(group(["a"]));
  const plot = drawn(input, "coverage");
  const points = numbers([...plot.querySelectorAll('path[d*="L"]')].at(-1).getAttribute("d"));
  const expected = input.result.quantiles.flatMap(({ alpha, forecasts }) => [alpha, forecasts[0].coverage]);
  expect(points.map((pixel, i) => reader(plot, i % 2 ? "y" : "x")(pixel))).toEqual(
    expected.map((value) => expect.closeTo(value, 2)),
  );
});

test("the Murphy diagram of a tail quantile ends where the forecasts do", () => {
  const one = group(pair, { n: 1000 });
  for (const values of one.series.forecasts.values()) values.set(values.map((value) => 0.1 * value - 2));
  const plot = drawn(comparisonCase(one, { score: checkLoss(0.05), murphy: true }), "murphy");
  const across = numbers(plot.querySelector('path[d*="L"]').getAttribute("d"));
  expect(Math.max(...one.series.outcome)).toBeGreaterThan(3);
  expect(reader(plot, "x")(across[0])).toBeLessThan(-2.2);
  expect(reader(plot, "x")(across.at(-2))).toSatisfy((end) => end > -1.8 && end < -1.4);
});

test("a VaR quoted as a loss is drawn as the quantile that was tested", () => {
  const options = { score: checkLoss(0.1), isotonic: true };
  const [quantile, loss] = [group(pair), group(pair)];
  for (const values of loss.series.forecasts.values()) values.set(values.map((value) => -value));
  const pictures = (input) => comparisonFigures(input).map(({ svg }) => svg.replace(/<desc>.*<\/desc>/, ""));
  expect(pictures(comparisonCase(loss, { ...options, varSign: "loss" }))).toEqual(
    pictures(comparisonCase(quantile, options)),
  );
});

test("the figure of groups has a row for each, in percent of the reference's score", () => {
  const input = groupsCase(pair, 4, { baseline: "b" });
  const failed = { key: { region: "tiny" }, error: { code: "too-few-rows", message: "too few rows" } };
  const [{ svg, description }] = groupFigures({ ...input, groups: [...input.groups, failed] });
  const plot = dom(svg);
  const panel = plot.querySelector('g[text-anchor="middle"]').parentElement;
  const shown = [...panel.querySelectorAll("circle")].map((dot) => reader(plot, "x")(Number(dot.getAttribute("cx"))));
  const shares = input.groups.map(
    ({
      result: {
        forecasts: [a, b],
      },
    }) => 100 * (a.score.estimate / b.score.estimate - 1),
  );
  expect(shown).toEqual(shares.map((share) => expect.closeTo(share, 0)));
  expect(texts(plot)).toEqual(expect.arrayContaining(["Region 1", "Region 4"]));
  expect(description).toContain("Left out: 1 group");
  expect(groupFigures(groupsCase(["a"], 3))).toEqual([]);
});

test("labels rename forecasts and the outcome in every figure, even when they swap names", () => {
  const options = { isotonic: true, murphy: true, crossCheck: true, fluctuation: 0.3 };
  const renamed = relabel(comparisonCase(group(pair), { ...options, baseline: "a" }), {
    a: "b",
    b: "a",
    sales: "Ventes",
  });
  const direct = comparisonCase({ ...group(["b", "a"]), outcomeName: "Ventes" }, { ...options, baseline: "b" });
  expect(comparisonFigures(renamed)).toEqual(comparisonFigures(direct));
  expect(relabel({ forecasts: { constructor: [1], a: [2] } }, { a: "A" })).toEqual({
    forecasts: { constructor: [1], A: [2] },
  });
  expect(() => checkLabels({ c: "C" }, pair)).toThrow('labels names "c", which is not one of "a", "b"');
  expect(() => checkLabels({ a: "b" }, pair)).toThrow('would call both "a" and "b" "b"');
});

test.each([
  ["1999-06-01", "2004-06-01", "2000 2001 2002 2003 2004"],
  ["2021-09-15", "2022-01-20", "Oct/2021 Nov Dec Jan/2022"],
  ["2021-12-29T12:00Z", "2022-01-02T12:00Z", "30 Dec/2021 31 Dec 1 Jan/2022 2 Jan"],
  ["2021-03-01T11:00Z", "2021-03-02T11:00Z", "12:00/1 Mar 18:00 00:00/2 Mar 06:00"],
])("dates from %s to %s get round ticks that say where they are", (from, to, expected) => {
  const { labels, context } = dateTicks([Date.parse(from), Date.parse(to)], 4);
  expect(labels.map((label, i) => (context[i] ? `${label}/${context[i]}` : label)).join(" ")).toBe(expected);
});

test("the report of many forecasts has their cumulative differences in the place of their panels over time", () => {
  const shows = (count, name) => {
    const input = comparisonCase(group(numbered(count)));
    const { title } = comparisonFigures(input).find((figure) => figure.name === name);
    return comparisonHtml(input).includes(title);
  };
  expect([shows(3, "over-time"), shows(4, "over-time"), shows(4, "cumulative")]).toEqual([true, false, true]);
});

test("a short axis with long labels still has the two ticks that give a scale", () => {
  expect(axisTicks({ type: "linear", domain: [-16_000, 19_000] }, 105, "across").labels).toEqual(["−10,000", "10,000"]);
  expect(
    axisTicks({ type: "linear", domain: [-0.0017, 0.0016], exponent: 0, fixed: true }, 105, "across").values.length,
  ).toBeGreaterThan(1);
});
