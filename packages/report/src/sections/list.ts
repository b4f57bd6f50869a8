import { across } from "./across.js";
import { calibration } from "./calibration.js";
import { clarkWest } from "./clark-west.js";
import { confidenceSet } from "./confidence-set.js";
import { cumulative } from "./cumulative.js";
import { dependsOn } from "./depends-on.js";
import { differences } from "./differences.js";
import { fluctuation } from "./fluctuation.js";
import { forecasts } from "./forecasts.js";
import { gaps } from "./gaps.js";
import { isotonic } from "./isotonic.js";
import { monitor } from "./monitor.js";
import { murphyDiagrams } from "./murphy.js";
import { overTime } from "./over-time.js";
import { quantiles } from "./quantiles.js";
import { relative } from "./relative.js";
import type { ComparisonSection } from "./section.js";
import { within } from "./within.js";
/** The sections of a comparison, in the order that every format shows them. */
export const comparisonSections: readonly ComparisonSection[] = [
  forecasts,
  gaps,
  differences,
  monitor,
  dependsOn,
  relative,
  within,
  across,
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
