import type { Warning } from "@sdi/core";
import { completeRows, valuesAt } from "../days.js";
import { findHits } from "../hits.js";
import { type Settings, simulationsFor } from "../options.js";
import type { ShortfallPair, ShortfallTests } from "../results.js";
import { FEWEST_ROWS, type Sample } from "../sample.js";
import { unavailable } from "../warnings.js";
import { calibrationTest } from "./calibration.js";
import { compareModels, type Model } from "./compare-models.js";
import { residualTest } from "./residuals.js";
import { z2Test } from "./z2.js";

/** Z₂ and the residual test have no p-value but a simulated one. Each sample costs a draw for every hit. */
const DEFAULT_SIMULATIONS = { usual: 9999, long: 999, longFromHits: 1000 } as const;

interface Shortfalls {
  readonly byName: ReadonlyMap<string, ShortfallTests>;
  readonly pairs: readonly ShortfallPair[];
  readonly warnings: readonly Warning[];
}

/** The tests and the score of each forecast that has an Expected Shortfall, or `undefined` if none has. `n` is the result's. */
export function testShortfalls(sample: Sample, n: number, settings: Settings): Shortfalls | undefined {
  const { outcome, alpha, forecasts } = sample;
  const models = forecasts.flatMap(({ name, quantile, shortfall, tested }): Model[] => {
    const rows = shortfall && completeRows(tested, [shortfall.lower]);
    return rows && rows.length >= FEWEST_ROWS ? [{ name, x: quantile.lower, e: shortfall.lower, rows }] : [];
  });
  if (models.length === 0) return undefined;
  const { usual, long, longFromHits } = DEFAULT_SIMULATIONS;
  const { parts, pairs, warnings: ofScores } = compareModels(outcome.lower, models, alpha, n);
  const z2Tests = new Map<number, ReturnType<typeof z2Test>>();
  const warnings: Warning[] = [];
  const tests = models.map(({ name, rows, ...model }, i): [string, ShortfallTests] => {
    const [y, x, e] = [outcome.lower, model.x, model.e].map((column) => valuesAt(column, rows));
    const hits = findHits(y, x, alpha);
    const simulations = simulationsFor(hits.n * alpha, settings) || (hits.n * alpha < longFromHits ? usual : long);
    const z2 = z2Tests.get(hits.n) ?? z2Test(hits, simulations, settings.seed);
    z2Tests.set(hits.n, z2);
    const residuals = residualTest(y, e, hits, simulations, settings.seed);
    const calibration = calibrationTest(y, x, e, alpha);
    warnings.push(...unavailable({ residuals, calibration }, { name, hits }));
    return [name, { simulations, z2: z2(y, e, hits), residuals, calibration, ...parts[i] }];
  });
  return { byName: new Map(tests), pairs, warnings: [...warnings, ...ofScores] };
}
