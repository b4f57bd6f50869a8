import type { Method } from "@sdi/inference";
import { type ByTest, type SimulationCell, simulate } from "@sdi/simulate";
import { type Cell, type Rate, REPLICATIONS, SIGNIFICANCE } from "./grid.js";
import { design, pairs } from "./world.js";
import { worlds } from "./worlds.js";

const METHODS: readonly Method[] = ["standard", "refined", "robust"];

type Test = keyof ByTest<unknown>;

/** The second forecast of a symmetric pair would only repeat the first. */
const TESTS: readonly Test[] = ["score", "mcb", "dsc", "mcb1", "dsc1"];
const OF_SECOND: readonly Test[] = ["mcb2", "dsc2"];

/** Every test and interval of two forecasts, in every world. All the methods see the same samples. */
export const pairCells: readonly Cell[] = worlds.flatMap((world) =>
  pairs.flatMap((pair) =>
    [50, 150, 500, 3000].flatMap((n) =>
      METHODS.map((method) => ({
        place: { study: "pairs", data: world.name, forecasts: pair, n, method },
        run(): Rate[] {
          const options = { n, method, replications: REPLICATIONS, significance: SIGNIFICANCE };
          const [cell] = simulate(design(world, pair), options).cells;
          const tests = pair === "unequal" ? [...TESTS, ...OF_SECOND] : TESTS;
          return [...rejectionRates(cell, tests), ...(pair === "unequal" ? coverages(cell) : []), warned(cell)];
        },
      })),
    ),
  ),
);

function rejectionRates({ population, rejectionRate, unavailable }: SimulationCell, tests: readonly Test[]): Rate[] {
  return tests.map((of) => {
    const samples = REPLICATIONS - unavailable[of];
    const count = Math.round(samples * (rejectionRate[of] ?? 0));
    return { measure: population?.[of] === 0 ? "size" : "power", of, count, samples };
  });
}

function coverages({ coverage }: SimulationCell): Rate[] {
  return (["score", "mcb", "dsc", ...OF_SECOND] as const).map((of) => share("coverage", of, coverage?.[of]));
}

/** The warning by which each method says that the data are too persistent for it. */
function warned({ method, warningRate }: SimulationCell): Rate {
  const code = method === "robust" ? "few-swings" : "short-bandwidth";
  return share("warning", code, warningRate[code]);
}

function share(measure: Rate["measure"], of: string, rate = 0): Rate {
  return { measure, of, count: Math.round(REPLICATIONS * rate), samples: REPLICATIONS };
}
