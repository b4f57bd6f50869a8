import { type NamedColumn, SdiError } from "@sdi/core";
import type { CompareOptions } from "../options.js";
import type { Comparison, ForecastResult, PairResult } from "../results.js";
import type { Study } from "../study.js";
import { confidenceSetOf } from "./confidence-set.js";
import { holm } from "./holm.js";
import { isotonicOf } from "./isotonic.js";
import { murphyOf } from "./murphy.js";

/** The comparison, with the further analyses that the options ask for. */
export function addExtras({ warnings, ...core }: Comparison, study: Study, options: CompareOptions): Comparison {
  return {
    ...core,
    ...(options.isotonic && {
      forecasts: core.forecasts.map((result, i) => withIsotonic(result, study.forecasts[i], study)),
    }),
    ...(options.adjust === "holm" && { pairs: adjusted(core.pairs) }),
    ...(options.confidenceSet && { confidenceSet: confidenceSetOf(study, options) }),
    ...(options.murphy && { murphy: murphyOf(study) }),
    warnings,
  };
}

/** Where a step of zero outcomes has no finite score, the rest of the comparison still stands. */
function withIsotonic(result: ForecastResult, forecast: NamedColumn, study: Study): ForecastResult {
  try {
    return { ...result, isotonic: isotonicOf(forecast, study) };
  } catch (error) {
    if (!(error instanceof SdiError && error.code === "outside-domain")) throw error;
    const message = `"${result.name}" has no isotonic decomposition: its fit reaches the edge of the domain of ${study.score.name}`;
    study.warnings.push({ code: "fit-on-boundary", message });
    return result;
  }
}

function adjusted(pairs: readonly PairResult[]): PairResult[] {
  const [score, mcb, dsc] = (["score", "mcb", "dsc"] as const).map((key) =>
    holm(pairs.map((pair) => pair[key].pValue)),
  );
  return pairs.map((pair, i) => ({
    ...pair,
    score: { ...pair.score, pValueAdjusted: score[i] },
    mcb: { ...pair.mcb, pValueAdjusted: mcb[i] },
    dsc: { ...pair.dsc, pValueAdjusted: dsc[i] },
  }));
}
