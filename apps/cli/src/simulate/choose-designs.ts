import { SdiError } from "@sdi/core";
import { type LinearDesign, linearDesign, paperDesigns } from "@sdi/simulate";
import type { SimulateFlags } from "./flags.js";

const SLOPES = "--outcome-slopes, --first-slopes and --second-slopes";

/** The paper's designs that the flags name, or the user's own at each level. */
export function chooseDesigns(flags: SimulateFlags): LinearDesign[] {
  const { design, k, outcomeSlopes, firstSlopes, secondSlopes, firstIntercept, secondIntercept, persistence } = flags;
  const own = [outcomeSlopes, firstSlopes, secondSlopes, firstIntercept, secondIntercept, persistence];
  if (own.every((value) => value === undefined)) {
    if (design) return paperDesigns(design, { k, alpha: flags.alpha });
    throw new SdiError("invalid-option", `name a design, as in --design mean-2b, or give your own with ${SLOPES}`);
  }
  if (design || k) {
    const message =
      "--design and --k choose among the paper's designs, whose slopes, intercepts and persistence are fixed";
    throw new SdiError("invalid-option", message);
  }
  if (!outcomeSlopes || !firstSlopes || !secondSlopes) {
    throw new SdiError("invalid-option", `a design of your own needs all of ${SLOPES}`);
  }
  const first = { intercept: firstIntercept, slopes: firstSlopes };
  const second = { intercept: secondIntercept, slopes: secondSlopes };
  const alphas = [...new Set<number | undefined>(flags.alpha ?? [undefined])];
  return alphas.map((alpha) => linearDesign({ outcome: outcomeSlopes, first, second, persistence, alpha }));
}
