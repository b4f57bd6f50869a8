import { calibration } from "./calibration.js";
import { clarkWest } from "./clark-west.js";
import { confidenceSet } from "./confidence-set.js";
import { cumulative } from "./cumulative.js";
import { differences } from "./differences.js";
import { fluctuation } from "./fluctuation.js";
import { forecasts } from "./forecasts.js";
import { isotonic } from "./isotonic.js";
import { murphyDiagrams } from "./murphy.js";
import { overTime } from "./over-time.js";
import { quantiles } from "./quantiles.js";
import type { ComparisonSection } from "./section.js";
/** The sections of a comparison, in the order that every format shows them. */
export const comparisonSections: readonly ComparisonSection[] = [
  forecasts,
  differences,
  confidenceSet,
  quantiles,
  cumulative,
  clarkWest,
  fluctuation,
  overTime,
  calibration,
  isotonic,
  murphyDiagrams,
];
