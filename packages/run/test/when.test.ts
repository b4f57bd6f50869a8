import { seededRandom } from "@sdi/core";
import { compare, compareSamples } from "@sdi/inference";
import { checkScore } from "@sdi/scores";
import { describe, expect, it } from "vitest";
import { run } from "../src/index.js";

const random = seededRandom(1, "when");
const list = (length, value) => Array.from({ length }, (_, i) => value(i));

describe("groups", () => {
  const [day, shop] = [list(240, (i) => Math.floor(i / 3)), list(240, (i) => ["north", "south", "west"][i % 3])];
  const y = list(240, () => random.normal());
  const a = y.map((value, i) => value + (i % 3 === 0 ? 2 : 0.5) * random.normal());
  const b = y.map((value) => value + random.normal());
  const options = { outcome: "y", forecasts: ["a", "b"], time: "day", by: ["shop"] };

  it("differ by the test of dependence on their label, over all their rows", async () => {
    const result = await run({ command: "compare", data: { day, shop, y, a, b }, options });
    const { dependsOn } = compare({ outcome: y, forecasts: { a, b }, time: day }, { dependsOn: { shop } }).pairs[0];
    expect(result.groupsDiffer).toMatchObject([
      { first: "a", second: "b", dependsOn: { n: 240, terms: dependsOn.terms } },
    ]);
    expect(result.groupsDiffer[0].dependsOn.pValue / dependsOn.pValue).toBeCloseTo(1, 8);
    expect(result.groups[0].result).not.toHaveProperty("rowScores");
  });

  it("are tested on the rows that were compared, and for scores of one's own", async () => {
    const data = { day, shop, y, a, b };
    const relative = await run({ command: "compare", data, options: { ...options, relativeTo: "last" } });
    expect(relative.groupsDiffer[0].dependsOn.n).toBe(237);
    const ranked = await run({ command: "rank", data, options: { scores: ["a", "b"], time: "day", by: ["shop"] } });
    expect(ranked.groupsDiffer).toHaveLength(1);
  });
});

describe("a long table", () => {
  const draws = list(40, () => list(3, () => Math.exp(random.normal())).sort((p, q) => p - q));
  const outcome = list(40, () => Math.exp(random.normal()));
  const day = list(120, (i) => Math.floor(i / 3));
  const data = { day, y: day.map((t) => outcome[t]), x: draws.flat(), key: day.map((_, i) => [0.1, 0.5, 0.9][i % 3]) };
  const request = (options) => ({
    command: "compare",
    data,
    options: { outcome: "y", forecasts: ["x"], time: "day", ...options },
  });

  it("of draws gets the CRPS, by default or by name", async () => {
    const { score } = compareSamples({ outcome, forecasts: { x: draws } }).forecasts[0];
    for (const name of [undefined, "crps"]) {
      expect((await run(request({ sample: "key", score: name }))).forecasts[0].score).toEqual(score);
    }
  });

  it.each([
    { sample: "key", score: "wis" },
    { quantile: "key", score: "crps" },
  ])("is led to its own score: %j", async (options) => {
    const { suggestion } = await run(request(options)).catch((error) => error);
    expect((await run(request({ ...options, ...suggestion.options }))).kind).toBe("quantiles");
  });

  it("of quantiles takes a GPL score from a file", async () => {
    const score = checkScore({ alpha: 0.5, g: Math.log, derivative: (x) => 1 / x, domain: [0, Infinity] }, "log.mjs");
    expect((await run(request({ quantile: "key" }), { score })).settings.score).toBe("wis:log.mjs");
  });
});

it("JSON with too many fluctuation paths is refused before any test is run", async () => {
  const data = Object.fromEntries(list(151, (j) => [j ? `f${j}` : "y", list(600, () => random.normal())]));
  const request = { command: "compare", data, options: { outcome: "y", fluctuation: true } };
  // 11,175 pairs of 400 points, under the paper's method and its cross-check.
  await expect(run(request, { forJson: true })).rejects.toThrow(/9 million points.*baseline/);
});

it("labels rename the forecast that is better on each side", async () => {
  const [z, y] = [list(60, (t) => (t % 7) - 3), list(60, () => random.normal())];
  const data = { y, z, a: y.map((value, t) => value + 3 + z[t]), b: y.map((value) => value + 3) };
  const options = { outcome: "y", forecasts: ["a", "b"], dependsOn: ["z"], labels: { a: "Ours", b: "Theirs" } };
  const { pairs } = await run({ command: "compare", data, options });
  expect(pairs[0].dependsOn.variables[0].crossing).toMatchObject({ betterBelow: "Ours", betterAbove: "Theirs" });
});
