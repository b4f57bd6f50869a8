import { checkProbability, SdiError } from "@sdi/core";
import { type Basis, mean, predict, shiftAndScale, standardDeviation } from "@sdi/linalg";
import solver from "javascript-lp-solver";

/**
 * `quantileRegression` through a general simplex solver: far slower, and independent, so useful as a check.
 * Each residual is the difference of two non-negative variables, and so is each coefficient.
 */
export function quantileRegressionLp(
  { columns }: Basis,
  y: Float64Array,
  alpha: number,
  { weights }: { readonly weights?: Float64Array } = {},
): Float64Array {
  checkProbability("alpha", alpha);
  // The solver's tolerances are absolute, so it gets data of unit size.
  const centre = mean(y);
  const scale = standardDeviation(y, centre) || 1;
  const meanWeight = weights ? mean(weights) : 1;

  const constraints: Record<string, { equal: number }> = {};
  const variables: Record<string, Record<string, number>> = {};
  y.forEach((value, t) => {
    const weight = (weights?.[t] ?? 1) / meanWeight;
    constraints[`row${t}`] = { equal: (value - centre) / scale };
    variables[`above${t}`] = { loss: weight * alpha, [`row${t}`]: 1 };
    variables[`below${t}`] = { loss: weight * (1 - alpha), [`row${t}`]: -1 };
  });
  columns.forEach((column, j) => {
    variables[`plus${j}`] = Object.fromEntries(Array.from(column, (value, t) => [`row${t}`, value]));
    variables[`minus${j}`] = Object.fromEntries(Array.from(column, (value, t) => [`row${t}`, -value]));
  });

  const solution = solve({ optimize: "loss", opType: "min", constraints, variables });
  if (!solution.feasible) throw new SdiError("no-convergence", "the linear program's solver found no solution");
  const theta = columns.map((_, j) => Number(solution[`plus${j}`] ?? 0) - Number(solution[`minus${j}`] ?? 0));
  return shiftAndScale(predict(columns, theta), centre / scale, scale);
}

type Solution = Readonly<Record<string, number | boolean | undefined>>;

/** The solver's own declarations do not resolve under Node's module rules. */
function solve(model: object): Solution {
  return (solver as unknown as { Solve(model: object, precision: number): Solution }).Solve(model, 1e-11);
}
