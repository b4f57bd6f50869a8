import type { Backtests } from "@sdi/backtests";
import type { Comparison } from "@sdi/inference";
import type { ColumnDescription, Grouped, ReadOptions } from "@sdi/io";
import type { BacktestInput, ComparisonInput } from "@sdi/report/figures";
import type { Choices, View } from "./choices.js";

/** A table's bytes, and how to read them. The `id` changes whenever the bytes do. */
export interface Source {
  readonly id: number;
  readonly bytes: Blob;
  readonly options: ReadOptions;
}

export type Task =
  | { readonly kind: "describe"; readonly source: Source }
  | { readonly kind: View; readonly source: Source; readonly choices: Choices };

export interface Description {
  readonly columns: readonly ColumnDescription[];
  readonly rows: number;
  readonly guess: Choices;
}

/** A result as the command line would print it, and the same with its data, for the figures. */
interface Analysed<Kind, Result, Input> {
  readonly kind: Kind;
  readonly result: Result | Grouped<Result>;
  readonly input: Input | Grouped<Input>;
}

export type Analysis =
  Analysed<"compare", Comparison, ComparisonInput> | Analysed<"backtest", Backtests, BacktestInput>;

export interface Failure {
  readonly code: string;
  readonly message: string;
}

export type Reply<Value> = { readonly value: Value } | { readonly failure: Failure };
