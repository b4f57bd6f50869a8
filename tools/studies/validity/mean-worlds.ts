import { squaredError } from "@sdi/scores";
import type { Random } from "@sdi/simulate";
import { signal, tabulate } from "./signals.js";
import type { World } from "./world.js";

/** In each world y = SLOPE × (S₀ + S₁) + an error of variance one that is uncorrelated with the signals. */
const SLOPE = 0.3;
const BIAS = 0.2;
export const OUTCOME_VARIANCE = 1 + 2 * SLOPE ** 2;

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

function independentErrors(error: (random: Random) => number, persistence = 0.25): World["draw"] {
  return (random, n) => {
    const signals = [0, 1, 2, 3].map(() => signal(random, n, persistence));
    return { signals, outcome: tabulate(n, (t) => SLOPE * (signals[0][t] + signals[1][t]) + error(random)) };
  };
}

/** Student's t with 4 degrees of freedom, scaled to variance one. Its χ² is −2 log of a product of two uniforms. */
function student(random: Random): number {
  return random.normal() / Math.sqrt(-Math.log((1 - random.uniform()) * (1 - random.uniform())));
}

/**
 * The outcome is a sum of two AR(1) series, and the signals are their values `steps` before. So successive errors share
 * all but one of their shocks. The persistence gives the signals the same weight as in the other worlds: it is 0.79 for
 * four steps, and 0.92 for twelve.
 */
function stepsAhead(steps: number): World["draw"] {
  const persistence = (1 - 1 / OUTCOME_VARIANCE) ** (1 / (2 * steps));
  return (random, n) => {
    const series = [0, 1, 2, 3].map(() => signal(random, n + steps, persistence));
    return {
      signals: series.map((values) => values.subarray(0, n)),
      outcome: tabulate(n, (t) => Math.sqrt(OUTCOME_VARIANCE / 2) * (series[0][t + steps] + series[1][t + steps])),
    };
  };
}

const normal = (random: Random): number => random.normal();

export const meanWorlds: readonly World[] = [
  meanWorld("Normal", independentErrors(normal)),
  meanWorld("Student", independentErrors(student)),
  meanWorld("Overlap", stepsAhead(4)),
  meanWorld("Overlap 12", stepsAhead(12)),
  meanWorld("Slow", independentErrors(normal, 0.95)),
];
