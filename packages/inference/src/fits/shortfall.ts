import { type Warning, warning } from "@sdi/core";
import { agree, type Basis, meanAbsolute, orthonormalize } from "@sdi/linalg";
import { checkLoss } from "@sdi/scores";
import type { Timeline } from "../sample/timeline.js";
import { type Boundary, type Decomposed, gain, type LocalFit, type RowScores, type Unavailable } from "../series.js";
import { localFit } from "./boundary.js";
import { localShape } from "./local-shape.js";
import { prepareOutcome } from "./outcome.js";
import { fz0, minimizeFz0, type Risk, type RiskFit, shortfallProxy, type Tail } from "./shortfall-solver.js";

interface ScoredRisk extends Risk, RowScores {}

/** One model's VaR and ES, recalibrated together. */
interface ShortfallFit extends Decomposed {
  /** That of the VaR and that of the ES, or one that says why there are no tests of zero. */
  readonly boundaries: readonly Boundary[];
  readonly warnings: readonly Warning[];
}

/** With fewer days expected beyond the VaR, MCB and DSC have no tests. */
const FEWEST_TAIL_POINTS = 10;
/** Fits this close, as a share of the constant ES, are the same but for the solver's error. */
const SAME_FIT = 1e-9;

/** The function that recalibrates a model under FZ0, in sample. `constants` are the best ones, with a positive ES. */
export function shortfallFitter(
  tail: Tail,
  constants: Risk,
  timeline: Timeline,
): (name: string, risk: Risk) => ShortfallFit {
  const { loss, alpha } = tail;
  const outcome = prepareOutcome(loss, checkLoss(1 - alpha), timeline);
  const reference = scoreRisk(tail, constants, timeline);
  const isSame = (one: Risk, other: Risk): boolean =>
    (["valueAtRisk", "shortfall"] as const).every((part) =>
      agree(one[part], other[part], SAME_FIT * constants.shortfall[0]),
    );
  const fits: ScoredRisk[] = [];

  /** FZ0 has the slope and bend of the check loss over αE′ in the VaR, and those of QLIKE in the ES. */
  function blocks(forecast: Risk, fit: Risk, bases: Record<keyof Risk, Basis>): (LocalFit | Unavailable)[] {
    const { valueAtRisk, shortfall } = fit;
    const ofQuantile = localShape(valueAtRisk, bases.valueAtRisk, outcome);
    if (!ofQuantile) return [noTests("ties near the VaR leave no estimate of the losses' density")];
    const proxy = shortfallProxy(tail, valueAtRisk);
    const perTail = (values: Float64Array): Float64Array => values.map((value, t) => value / (alpha * shortfall[t]));
    const shapes = {
      valueAtRisk: { gradient: perTail(ofQuantile.gradient), curvature: perTail(ofQuantile.curvature) },
      shortfall: {
        gradient: shortfall.map((e, t) => (e - proxy[t]) / (e * e)),
        curvature: shortfall.map((e) => 1 / (e * e)),
      },
    };
    const both = (["valueAtRisk", "shortfall"] as const).map((part) => {
      const regressors = { basis: bases[part], columns: [{ name: part, values: forecast[part] }] };
      const values = { forecast: forecast[part], fit: fit[part], reference: constants[part] };
      return localFit(regressors, shapes[part], values, timeline, true);
    });
    const failed = both.find((local) => "cause" in local);
    return failed ? [failed] : both;
  }

  return (name, risk) => {
    const forecast = scoreRisk(tail, risk, timeline);
    const basisOf = (values: Float64Array): Basis => orthonormalize([values], loss.length);
    const bases = { valueAtRisk: basisOf(risk.valueAtRisk), shortfall: basisOf(risk.shortfall) };
    const { status, ...found } = minimizeFz0(tail, bases, risk, constants);
    const best = scoreRisk(tail, found, timeline);
    // A fit that differs from a simpler or an earlier one by rounding alone is that one, so that the two cancel exactly.
    const fit =
      [reference, forecast].find((simpler) => gain(simpler, best) === 0) ??
      fits.find((other) => isSame(other, best)) ??
      best;
    fits.push(fit);
    const cause = whyUntested(status, loss.length * alpha);
    const boundaries = (cause ? [noTests(cause)] : blocks(forecast, fit, bases)).map((local, _, { length }) => ({
      // The tests take the sum over the blocks.
      mcb: gain(forecast, fit) / length,
      dsc: gain(reference, fit) / length,
      tailPoints: null,
      local,
    }));
    return { name, forecast, fit, reference, boundaries, warnings: statusWarnings(name, status, bases.shortfall) };
  };
}

function scoreRisk(tail: Tail, risk: Risk, timeline: Timeline): ScoredRisk {
  const scores = fz0(tail, risk);
  // In some units the scores are near 0, but their term Z/E is always near 1, and so is the rounding error.
  return { ...risk, losses: timeline.byTime(scores), size: 1 + meanAbsolute(scores), byRow: () => scores };
}

function whyUntested(status: RiskFit["status"], tailPoints: number): string | undefined {
  // 1 − 0.975 is a hair off 0.025, and 400 rows must count as 10 points all the same.
  if (tailPoints >= FEWEST_TAIL_POINTS - 1e-9)
    return status === "converged" ? undefined : "its recalibration found no minimum";
  return `those of MCB and DSC need ${FEWEST_TAIL_POINTS} days expected beyond the VaR, and there are ${Number(tailPoints.toPrecision(3))}`;
}

function noTests(cause: string): Unavailable {
  return { cause, ifZero: null, ifPositive: null };
}

function statusWarnings(name: string, status: RiskFit["status"], { kept }: Basis): Warning[] {
  const stopped = (code: string, why: string): Warning =>
    warning(code, `the recalibration of "${name}" ${why}, so its MCB and DSC are only lower bounds`);
  return [
    ...(kept[0] ? [] : [warning("constant-forecast", `the ES of "${name}" is constant, and so is its recalibration`)]),
    ...(status === "boundary" ? [stopped("fit-on-boundary", "was stopped before it took an ES to 0")] : []),
    ...(status === "unfinished" ? [stopped("no-convergence", "did not converge")] : []),
  ];
}
