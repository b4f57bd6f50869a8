import type { Population } from "./design.js";
import { RESOLUTION } from "./designs/population.js";
import type { ByTest } from "./results.js";

/**
 * The true value of what each test is about. An interval can end at exactly zero, so a difference that is zero but for
 * rounding must be exactly zero too.
 */
export function trueValues({ mcb1, dsc1, mcb2, dsc2, unc = 0 }: Population): ByTest<number> {
  const rounding = RESOLUTION * Math.max(mcb1, dsc1, mcb2, dsc2, Math.abs(unc));
  const exact = (difference: number): number => (Math.abs(difference) < rounding ? 0 : difference);
  const [mcb, dsc] = [exact(mcb1 - mcb2), exact(dsc1 - dsc2)];
  return { score: exact(mcb - dsc), mcb, dsc, mcb1, dsc1, mcb2, dsc2 };
}
