import { seededRandom } from "@sdi/core";
import { compare } from "@sdi/inference";
import { expect, it } from "vitest";
import { design, pairs } from "../studies/validity/world.js";
import { worlds } from "../studies/validity/worlds.js";

const designs = worlds.flatMap((world) => pairs.map((pair) => design(world, pair)));

// Every size and coverage in docs/validity.md is judged against these values.
it.each(designs)(
  "the population values of $name are what a long sample gives",
  ({ name, generate, options, population }) => {
    const n = 100_000;
    // The signals have a longer memory than the default bandwidth finds.
    const [first, second] = compare(generate(seededRandom(1, name), n), { ...options, bandwidth: 200 }).forecasts;
    const estimates = { mcb1: first.mcb, dsc1: first.dsc, mcb2: second.mcb, dsc2: second.dsc };
    for (const [key, { estimate, standardError, pValue }] of Object.entries(estimates)) {
      if (population[key] === 0) expect(pValue, key).toBeGreaterThan(0.001);
      else expect(Math.abs(estimate - population[key]), key).toBeLessThan(4 * standardError);
    }
  },
);
