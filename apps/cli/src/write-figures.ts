import type { BacktestOptions, Backtests } from "@sdi/backtests";
import type { CompareOptions, Comparison } from "@sdi/inference";
import type { Grouped, Selection } from "@sdi/io";
import { SdiError } from "@sdi/linalg";
import type { FigureFlags } from "./output.js";

/** An analysis, with what it was made from. */
export interface Run<Result, Options> {
  readonly file: string;
  readonly selection: Selection;
  readonly options: Options;
  readonly result: Result | Grouped<Result>;
}

// To be filled in with @sdi/report/figures, writeFiles (write-files.ts), and commandLine and version (invocation.ts).
export function writeComparisonFigures(_run: Run<Comparison, CompareOptions>, _flags: FigureFlags): void {
  throw new SdiError("invalid-option", "--report and --plots are not available yet");
}

export function writeBacktestFigures(_run: Run<Backtests, BacktestOptions>, _flags: FigureFlags): void {
  throw new SdiError("invalid-option", "--report and --plots are not available yet");
}
