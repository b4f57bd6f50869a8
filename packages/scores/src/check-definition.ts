import { SdiError } from "@sdi/core";
import type { Domain } from "./score.js";

export type RealFunction = (x: number) => number;

/**
 * Checks a user's function and its successive derivatives at a few points of the domain: a slip in a derivative
 * would otherwise give wrong p-values in silence. The function at position `positive`, if any, must be above zero.
 */
export function checkDefinition(
  name: string,
  domain: Domain,
  functions: readonly (readonly [label: string, f: RealFunction])[],
  positive?: number,
): void {
  const refuse = (cause: string): never => {
    throw new SdiError("invalid-option", `score "${name}": ${cause}`);
  };
  if (!Array.isArray(domain) || !(domain[0] < domain[1])) refuse(`domain must be [lower, upper], got ${domain}`);
  for (const [label, f] of functions) if (typeof f !== "function") refuse(`${label} must be a function`);

  const points = probes(domain);
  for (let j = 1; j < functions.length; j++) {
    const [[ofLabel, of], [label, derivative]] = [functions[j - 1], functions[j]];
    const wrong = points.filter((x) => contradicts(of, derivative, x, domain));
    // One miss may be a kink in a piecewise definition.
    if (wrong.length > 1) refuse(`${label} is not the derivative of ${ofLabel}, at x = ${wrong[0]} for example`);
  }
  if (positive === undefined) return;
  const [label, f] = functions[positive];
  const negative = points.find((x) => f(x) < 0);
  if (negative !== undefined) refuse(`${label} must be positive, but is ${f(negative)} at x = ${negative}`);
}

/** Five points inside the domain. */
export function probes([lower, upper]: Domain): number[] {
  return [0.13, 0.37, 0.59, 0.71, 0.83].map((share) => {
    if (Number.isFinite(upper - lower)) return lower + share * (upper - lower);
    const distance = share / (1 - share);
    if (Number.isFinite(lower)) return lower + distance * Math.max(1, Math.abs(lower));
    return Number.isFinite(upper) ? upper - distance * Math.max(1, Math.abs(upper)) : Math.log(distance);
  });
}

/** Whether central differences of two widths agree with each other, clear of rounding, and not with `derivative`. */
function contradicts(f: RealFunction, derivative: RealFunction, x: number, [lower, upper]: Domain): boolean {
  const step = 1e-4 * Math.min(x - lower, upper - x, Math.max(1, Math.abs(x)));
  const [wide, narrow] = [2 * step, step].map((h) => (f(x + h) - f(x - h)) / (2 * h));
  const doubt = 10 * Math.abs(wide - narrow) + (1e-12 * Math.abs(f(x))) / step + 1e-4 * Math.abs(narrow);
  return Math.abs(derivative(x) - narrow) > doubt;
}
