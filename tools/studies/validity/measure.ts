import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type SimulationCell, simulate } from "@sdi/simulate";
import { type BacktestCell, type BacktestCounts, backtestSizes } from "./backtest-sizes.js";
import { design, pairs } from "./world.js";
import { worlds } from "./worlds.js";

const SIGNIFICANCE = 0.05;
const RUN = { n: [50, 150, 500, 3000], replications: 2000, significance: SIGNIFICANCE };

export interface BacktestResult extends BacktestCell {
  readonly counts: BacktestCounts;
}

/** Every world, pair, sample size and method. */
export function measureComparisons(folder: string | undefined): SimulationCell[] {
  return worlds
    .flatMap((world) => pairs.map((pair) => design(world, pair)))
    .flatMap((one) => kept(folder, one.name, () => simulate(one, { ...RUN, method: ["standard", "refined"] }).cells));
}

/** The samples of the calibrated pair again, with a bandwidth of 2√n in place of Andrews' rule. */
export function measureLongBandwidth(folder: string | undefined): SimulationCell[] {
  const bandwidth = ([column]: Float64Array[]): number => 2 * Math.sqrt(column.length);
  return worlds.flatMap((world) => {
    const one = { ...design(world, "calibrated"), options: { score: world.score, bandwidth } };
    return kept(folder, `${one.name}, long bandwidth`, () => simulate(one, { ...RUN, method: "refined" }).cells);
  });
}

/**
 * A simulated p-value is exact at the 5% level whenever the simulations and the sample together number a multiple of
 * 20. More than 19 would add power, which is not measured here, and time.
 */
export function measureBacktests(folder: string | undefined): BacktestResult[] {
  const runs = [
    { simulations: 0, replications: 4000 },
    { simulations: 19, replications: 1000 },
  ];
  const cells = runs.flatMap((run) =>
    [0.01, 0.05].flatMap((alpha) =>
      [50, 150, 250, 500, 3000].map((n) => ({ ...run, alpha, n, significance: SIGNIFICANCE })),
    ),
  );
  return cells.map((cell) =>
    kept(folder, `backtests ${cell.alpha} ${cell.n} ${cell.simulations}`, () => ({
      ...cell,
      counts: backtestSizes(cell),
    })),
  );
}

/** A part of the study, read from the folder if an earlier run left it there. */
function kept<T>(folder: string | undefined, name: string, compute: () => T): T {
  const path = join(folder ?? "", `${name.replace(/[^\w.]+/g, "-")}.json`);
  if (folder !== undefined && existsSync(path)) return JSON.parse(readFileSync(path, "utf8"));
  console.error(name);
  const result = compute();
  if (folder === undefined) return result;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${path}.tmp`, JSON.stringify(result));
  renameSync(`${path}.tmp`, path);
  return result;
}
