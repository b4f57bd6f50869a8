import type { Warning } from "@sdi/core";
import { compareScores, type ScorePair } from "@sdi/inference";
import type { Settings } from "../options.js";
import type { ShortfallTests } from "../results.js";
import type { Sample } from "../sample.js";
import { about, unavailable } from "../warnings.js";
import { calibrationTest } from "./calibration.js";
import { residualTest } from "./residuals.js";
import { z2Test } from "./z2.js";

/** Z₂ and the residual test have no p-value but a simulated one. Each sample costs a draw for every hit. */
const DEFAULT_SIMULATIONS = { usual: 9999, long: 999, longFromHits: 1000 } as const;

interface Shortfalls {
  readonly byName: ReadonlyMap<string, ShortfallTests>;
  readonly pairs: readonly ScorePair[];
  readonly warnings: readonly Warning[];
}

/** The tests and the score of each forecast that has an Expected Shortfall, or `undefined` if none has. */
export function testShortfalls({ outcome, alpha, forecasts }: Sample, settings: Settings): Shortfalls | undefined {
  const y = outcome.lower;
  const models = forecasts.flatMap(({ name, quantile, shortfall, hits }) =>
    shortfall ? [{ name, x: quantile.lower, e: shortfall.lower, hits }] : [],
  );
  if (models.length === 0) return undefined;
  const { usual, long, longFromHits } = DEFAULT_SIMULATIONS;
  const simulations = settings.simulations || (y.length * alpha < longFromHits ? usual : long);
  const z2 = z2Test(models[0].hits, simulations, settings.seed);
  const scored = compareScores({ scores: new Map(models.map(({ name, x, e }) => [name, fz0(y, x, e, alpha)])) });
  const tests = models.map(({ x, e, hits }, i) => ({
    simulations,
    z2: z2(y, e, hits),
    residuals: residualTest(y, e, hits, simulations, settings.seed),
    calibration: calibrationTest(y, x, e, alpha),
    score: scored.forecasts[i].score,
  }));
  const warnings = [
    ...tests.flatMap(({ residuals, calibration }, i) => unavailable({ residuals, calibration }, models[i])),
    ...scored.warnings.filter(({ code }) => code !== "small-sample").map((said) => about("FZ0 score", said)),
  ];
  return { byName: new Map(models.map(({ name }, i) => [name, tests[i]])), pairs: scored.pairs, warnings };
}

/** Patton, Ziegel and Chen's (2019) score of VaR and ES together: −I (x − y)/(αe) + x/e + log(−e) − 1. */
function fz0(y: Float64Array, x: Float64Array, e: Float64Array, alpha: number): Float64Array {
  return y.map((value, t) => -Math.max(0, x[t] - value) / (alpha * e[t]) + x[t] / e[t] + Math.log(-e[t]) - 1);
}
