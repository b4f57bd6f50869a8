import { squaredError } from "@sdi/scores";
import type { Random } from "@sdi/simulate";
import { signal, tabulate } from "./signals.js";
import type { World } from "./world.js";

/** In each world y = SLOPE × (S₀ + S₁) + an error of variance one that is uncorrelated with the signals. */
const SLOPE = 0.3;
const BIAS = 0.2;

function meanWorld(name: string, draw: World["draw"]): World {
  const explained = SLOPE ** 2;
  return {
    name,
    score: squaredError(),
    draw,
    ideal: { forecast: (s, t) => SLOPE * (s[0][t] + s[1][t]), mcb: 0, dsc: 2 * explained },
    partial: (i) => ({ forecast: (s, t) => SLOPE * s[i][t], mcb: 0, dsc: explained }),
    biased: { forecast: (s, t) => BIAS + SLOPE * s[0][t], mcb: BIAS ** 2, dsc: explained },
    useless: (i) => ({ forecast: (s, t) => SLOPE * s[i][t], mcb: explained, dsc: 0 }),
  };
}

function independentErrors(error: (random: Random) => number): World["draw"] {
  return (random, n) => {
    const signals = [0, 1, 2, 3].map(() => signal(random, n, 0.25));
    return { signals, outcome: tabulate(n, (t) => SLOPE * (signals[0][t] + signals[1][t]) + error(random)) };
  };
}

/** Student's t with 4 degrees of freedom, scaled to variance one. Its χ² is −2 log of a product of two uniforms. */
function student(random: Random): number {
  return random.normal() / Math.sqrt(-Math.log((1 - random.uniform()) * (1 - random.uniform())));
}

/**
 * The outcome is a sum of two AR(1) series, and the signals are their values four steps before. So successive errors
 * share three of their four shocks. The persistence, 0.79, gives the signals the same weight as in the other worlds.
 */
function fourStepsAhead(random: Random, n: number): ReturnType<World["draw"]> {
  const variance = 1 + 2 * SLOPE ** 2;
  const persistence = (1 - 1 / variance) ** (1 / 8);
  const series = [0, 1, 2, 3].map(() => signal(random, n + 4, persistence));
  return {
    signals: series.map((values) => values.subarray(0, n)),
    outcome: tabulate(n, (t) => Math.sqrt(variance / 2) * (series[0][t + 4] + series[1][t + 4])),
  };
}

export const meanWorlds: readonly World[] = [
  meanWorld(
    "Normal",
    independentErrors((random) => random.normal()),
  ),
  meanWorld("Student", independentErrors(student)),
  meanWorld("Overlap", fourStepsAhead),
];
