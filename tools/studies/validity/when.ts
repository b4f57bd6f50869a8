import { type Random, seededRandom } from "@sdi/core";
import { type Conditions, compare, compareScores } from "@sdi/inference";
import { type Cell, type Rate, REPLICATIONS, rejections, SIGNIFICANCE } from "./grid.js";
import { signal, tabulate } from "./signals.js";
import { design, type Pair, type World } from "./world.js";
import { worldsNamed } from "./worlds.js";

const WORLDS = worldsNamed("Normal", "Overlap", "Slow", "VaR 5%", "QLIKE");

/** The scores of a pair in one sample. */
function drawScores(world: World, pair: Pair, n: number, random: Random): Record<"first" | "second", Float64Array> {
  const { outcome, forecasts } = design(world, pair).generate(random, n);
  const [first, second] = Object.values(forecasts).map((x) => tabulate(n, (t) => world.score.loss(x[t], outcome[t])));
  return { first, second };
}

function repeat<T>(stream: string, run: (random: Random) => T, count = REPLICATIONS): T[] {
  return Array.from({ length: count }, (_, seed) => run(seededRandom(seed, stream)));
}

/** Each variable with the side, above or below zero, that each row is on. */
const VARIABLES: Record<string, (n: number, random: Random) => { sides: Float64Array; z: Conditions }> = {
  "fast number": (n, random) => asNumber(signal(random, n, 0.25)),
  "slow number": (n, random) => asNumber(signal(random, n, 0.95)),
  "slow labels": (n, random) => asLabels(signal(random, n, 0.95)),
  "short stretch": (n) => asLabels(tabulate(n, (t) => (Math.abs(t / n - 0.6) < 0.02 ? 1 : -1))),
};
const asNumber = (sides: Float64Array) => ({ sides, z: { z: sides } });
const asLabels = (sides: Float64Array) => ({
  sides,
  z: { z: Array.from(sides, (side) => (side > 0 ? "up" : "down")) },
});

/**
 * The conditional test. For its size, two equally good forecasts meet a variable that has nothing to do with them.
 * For its power, an ideal and a biased forecast change places wherever the variable is above zero.
 */
export const dependsOnCells: readonly Cell[] = WORLDS.flatMap((world) =>
  Object.entries(VARIABLES).flatMap(([variable, draw]) =>
    [150, 500].map((n) => ({
      place: { study: "depends on", data: world.name, forecasts: variable, n, method: "robust" },
      run: (): Rate[] =>
        (["calibrated", "unequal"] as const).flatMap((pair) => {
          const tests = repeat(`depends ${world.name} ${variable} ${pair} ${n}`, (random) => {
            const { first, second } = drawScores(world, pair, n, random);
            const { sides, z } = draw(n, random);
            const isSwapped = (t: number): boolean => pair === "unequal" && sides[t] > 0;
            const scores = {
              first: tabulate(n, (t) => (isSwapped(t) ? second : first)[t]),
              second: tabulate(n, (t) => (isSwapped(t) ? first : second)[t]),
            };
            return compareScores({ scores }, { dependsOn: z }).pairs[0].dependsOn;
          });
          const isTrue = pair === "calibrated";
          const rates = (["pValue", "pValueJoint"] as const).map((of) =>
            rejections(
              of,
              isTrue,
              tests.map((test) => test?.[of]),
            ),
          );
          const warned = tests.filter((test) => test?.doubtful).length;
          return isTrue
            ? [...rates, { measure: "warning", of: "few-episodes", count: warned, samples: REPLICATIONS }]
            : rates;
        }),
    })),
  ),
);

/** Someone who looks at up to 100 times and stops at the first significant p-value, and one who looks at the end. */
export const monitorCells: readonly Cell[] = WORLDS.flatMap((world) =>
  (["calibrated", "unequal"] as const).map((pair) => ({
    place: { study: "monitor", data: world.name, forecasts: pair, n: 500, method: "robust" },
    run(): Rate[] {
      // A call spends most of its time preparing each look, so many samples share one, each against a score of zero.
      const gaps = repeat(`monitor ${world.name} ${pair}`, (random) => {
        const { first, second } = drawScores(world, pair, 500, random);
        return tabulate(500, (t) => first[t] - second[t]);
      });
      const pairs = [0, 1, 2, 3].flatMap((batch) => {
        const own = gaps.filter((_, i) => i % 4 === batch).map((gap, i) => [`sample ${i}`, gap]);
        const scores = { ...Object.fromEntries(own), zero: new Float64Array(500) };
        return compareScores({ scores }, { baseline: "zero", monitor: true }).pairs;
      });
      const smallest = pairs.map(({ evidence = [] }) => Math.min(...evidence.map((look) => look.pValueAnytime)));
      const atTheEnd = pairs.map(({ score }) => score.pValue);
      const isTrue = pair === "calibrated";
      return [rejections("anytime at any look", isTrue, smallest), rejections("score at the end", isTrue, atTheEnd)];
    },
  })),
);

/** The coverage of the usual intervals and of the skewed ones, on samples that had no part in designing those. */
export const skewedIntervalCells: readonly Cell[] = worldsNamed(
  "Normal",
  "Student",
  "Overlap",
  "VaR 5%",
  "QLIKE",
).flatMap((world) =>
  [150, 500].flatMap((n) =>
    [false, true].map((skewedIntervals) => ({
      place: {
        study: "intervals",
        data: world.name,
        forecasts: "unequal",
        n,
        method: skewedIntervals ? "skewed" : "robust",
      },
      run(): Rate[] {
        const [ideal, biased] = [world.ideal, world.biased];
        const dsc = ideal.dsc - biased.dsc;
        const options = { score: world.score, method: "robust", level: 1 - SIGNIFICANCE, skewedIntervals } as const;
        const draw = design(world, "unequal").generate;
        const pairs = repeat(
          `intervals ${world.name} ${n}`,
          (random) => compare(draw(random, n), options).pairs[0],
          2000,
        );
        return (["score", "dsc"] as const).map((of) => {
          const truth = of === "dsc" ? dsc : ideal.mcb - biased.mcb - dsc;
          const held = pairs.filter(({ [of]: { interval } }) => interval[0] <= truth && truth <= interval[1]);
          return { measure: "coverage", of, count: held.length, samples: pairs.length };
        });
      },
    })),
  ),
);
