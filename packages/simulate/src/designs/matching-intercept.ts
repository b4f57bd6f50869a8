import { normalQuantile } from "@sdi/chisq";
import { components, errorDeviation, type World } from "./population.js";

/**
 * The larger of the two intercepts that give a quantile forecast with these slopes an MCB of `mcb`, or `null` if no
 * intercept brings it so low. MCB is convex in the intercept, so bisection to the right of its minimum finds the root.
 */
export function matchingIntercept(world: Required<World>, slopes: readonly number[], mcb: number): number | null {
  const isAbove = (intercept: number): boolean => components(world, { intercept, slopes }).mcb > mcb;
  let lower = (errorDeviation(world, slopes) - 1) * normalQuantile(world.alpha);
  if (isAbove(lower)) return null;
  let width = 1;
  while (!isAbove(lower + width)) width *= 2;
  for (; width > Number.EPSILON; width /= 2) {
    if (!isAbove(lower + width / 2)) lower += width / 2;
  }
  return lower;
}
