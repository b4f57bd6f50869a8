import {
  type CompareOptions,
  type Comparison,
  compare,
  compareQuantiles,
  compareSamples,
  compareScores,
  type PooledData,
  type QuantileComparison,
  type QuantileData,
  type QuantileOptions,
  type SampleData,
  type ScoreComparison,
  type ScoreData,
} from "@sdi/inference";
import { parseScore } from "@sdi/scores";

export type AnyComparison = Comparison<null> | QuantileComparison | ScoreComparison<null>;

/** The comparison of one group, as data. */
export type LibraryCall =
  | { readonly of: "forecasts"; readonly data: PooledData; readonly options: CompareOptions }
  | { readonly of: "quantiles"; readonly data: QuantileData; readonly options: QuantileOptions }
  | { readonly of: "draws"; readonly data: SampleData; readonly options: CompareOptions }
  | { readonly of: "scores"; readonly data: ScoreData; readonly options: CompareOptions };

/** A call that can be sent to another thread. Its score holds functions, and so goes by name. */
export interface Task {
  readonly call: LibraryCall;
  readonly score: string | undefined;
}

export function callLibrary({ of, data, options }: LibraryCall): AnyComparison {
  if (of === "quantiles") return compareQuantiles(data, options);
  if (of === "draws") return compareSamples(data, options);
  return of === "scores" ? compareScores(data, options) : compare(data, options);
}

export function toTask(call: LibraryCall): Task {
  return { call: withScore(call, undefined), score: call.options.score?.name };
}

/** What another thread does with a task that `share` gave it. */
export function runTask({ call, score }: Task): AnyComparison {
  return callLibrary(withScore(call, score === undefined ? undefined : parseScore(score)));
}

function withScore(call: LibraryCall, score: CompareOptions["score"]): LibraryCall {
  return { ...call, options: { ...call.options, score } } as LibraryCall;
}
