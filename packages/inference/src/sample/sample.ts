import { checkFieldNames, toColumn, toColumns } from "@sdi/core";
import type { Workspace } from "@sdi/linalg";
import type { Score } from "@sdi/scores";
import { DATA_FIELDS, type PooledData } from "../data.js";
import { type Outcome, prepareOutcome } from "../fits/outcome.js";
import type { Design } from "../fits/regressors.js";
import type { CompareOptions } from "../options.js";
import { resolveOptions } from "../settings.js";
import { tailWarnings } from "../warnings/sample.js";
import { targetWarnings } from "../warnings/target.js";
import { prepareRows, type Rows } from "./rows.js";

/** Rows with one target and its score, ready to be fitted. */
export interface Sample extends Rows, Design {
  readonly outcome: Outcome;
}

/** `own` names the options that the calling function has beyond the usual ones. */
export function prepareSample(data: PooledData, options: CompareOptions, own: readonly string[] = []): Sample {
  const { rows, score } = prepareForecasts(data, options, own);
  return withTargetWarnings(sampleOf(rows, score));
}

/** The rows of forecasts of one target. */
export function prepareForecasts(
  data: PooledData,
  options: CompareOptions,
  own: readonly string[] = [],
): { rows: Rows; score: Score } {
  const { score, settings } = resolveOptions(options, data ?? {}, own);
  checkFieldNames(data ?? {}, DATA_FIELDS);
  const y = toColumn("the outcome", data?.outcome);
  const forecasts = toColumns("forecast", data.forecasts, y.length, { gaps: options.keepGaps });
  const models = forecasts.map(({ name, values }) => ({ name, columns: [values] }));
  return { rows: prepareRows(data, { models, target: { y, score } }, options, settings), score };
}

/** The sample in which each model's first column is its forecast. */
export function sampleOf(rows: Rows, score: Score, workspace?: Workspace): Sample {
  const { degree, crossCalibration } = rows.settings;
  const forecasts = rows.models.map(({ name, columns, pastHits = [] }) => ({ name, values: columns[0], pastHits }));
  return {
    ...rows,
    outcome: prepareOutcome(rows.y, score, rows.timeline, workspace),
    forecasts,
    degree,
    crossCalibration,
  };
}

export function withTargetWarnings(sample: Sample): Sample {
  const { y, outcome, forecasts, settings } = sample;
  const warnings = [
    ...sample.warnings,
    ...tailWarnings(y.length, outcome.score.target, settings.method),
    ...targetWarnings(forecasts, y, outcome.score, settings.varSign === "loss"),
  ];
  return { ...sample, warnings };
}
