import type { Backtests } from "@sdi/backtests";
import type { Grouped, Spelling, Suggestion } from "@sdi/core";
import type { Recalibrated } from "@sdi/inference";
import type { CombinedTable, Selection, UsableGroup } from "@sdi/io";
import type { Table } from "@sdi/report";
import type { RiskForecasts } from "@sdi/risk-models";
import type { Score } from "@sdi/scores";
import type { AnyComparison, Task } from "./commands/library-call.js";
import type { Command } from "./options/row.js";
import type { OptionsOf } from "./options/table.js";
import type { StoredRequest } from "./request/request.js";

/** What the library gives for one group of rows. */
export type Finding = AnyComparison | Backtests | Recalibrated | (RiskForecasts & { readonly kind: "forecast" });

/** What a caller brings beside the request. */
export interface RunOptions {
  /** How messages write an option. Default: as a program would, `relativeTo: "last"`. */
  readonly spelling?: Spelling | undefined;
  /** How text writes a whole request that it advises, such as `commandLine`. Default: none is shown. */
  readonly writeRequest?: ((request: StoredRequest) => string) | undefined;
  /** A score of the caller's own, in place of the request's. A request names scores, and cannot hold code. */
  readonly score?: Score | undefined;
  /** Keep the data that figures and reports need. Default false. */
  readonly figures?: boolean | undefined;
  /** The result will be written as JSON, so one too large for that is refused before it is computed. Default false. */
  readonly forJson?: boolean | undefined;
  /**
   * Lets other threads compare some of the groups, with `runTask`. It gets their number and the way to each one's task.
   * The function that it returns is asked for each group in turn, and gives the result if another thread has it.
   */
  readonly share?: (
    count: number,
    taskOf: (group: number) => Task | undefined,
  ) => (group: number) => AnyComparison | undefined;
  /** Told of each step as it starts. `share` is the part of the groups that is done. */
  readonly onProgress?: ((progress: { readonly step: string; readonly share?: number }) => void) | undefined;
}

/** What a command adds to its result, beyond what the library gave. */
export interface Extras {
  /** The table that it makes, such as the recalibrated forecasts. */
  readonly table?: Table;
  /** What to say beside that table. */
  readonly notes?: readonly string[];
  /** For a backtest: how to compare the same columns. */
  readonly comparisons?: readonly Suggestion[];
}

/** A command that has chosen its rows. */
export interface Job<Result extends Finding = Finding> {
  readonly selection: Selection;
  /** What the progress line calls the work. */
  readonly step: string;
  analyse(group: UsableGroup): Result;
  /** Changes the advice in the result, where that takes all the groups or the whole table. */
  revise?(result: Result | Grouped<Result>): Result | Grouped<Result>;
  extras?(result: Result | Grouped<Result>): Extras;
}

/** A command's own part of the road: it chooses its series from the table, and says how each group is analysed. */
export type Prepare<C extends Command> = (
  table: CombinedTable,
  request: { readonly command: C; readonly options: OptionsOf<C> },
  given: RunOptions,
) => Job;
