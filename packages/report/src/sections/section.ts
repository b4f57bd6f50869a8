import type { ComparisonInput } from "../charts/input.js";
import type { Subject } from "../content/comparison-summary.js";
import type { AnyComparison, AnyForecast, AnyPair } from "../content/verdicts.js";
import type { TidyRow } from "../groups.js";
import type { Canvas, Figure } from "../svg/figure.js";
import type { TableBlock } from "../table.js";
import type { Wording } from "../wording.js";
/** Where a result is shown, and what it does not know of its own data. */
export interface Context extends Wording, Subject {
  /** `table` is a terminal, which has room for the least. `latex` sets tables as journals do. */
  readonly format: "table" | "markdown" | "latex" | "html";
}

/** Authors as the text names them, the year, the title and where it appeared. */
export type Source = readonly [authors: string, year: number | null, title: string, place?: string];

/** All that is shown of one feature, in every format. Each part is empty for a result that lacks the feature. */
export interface Section<Result, Input> {
  /** Its heading in a report. */
  readonly title: string;
  /** Its items in the list of findings. */
  findings?(result: Result, wording: Wording): string[];
  tables?(result: Result, context: Context): TableBlock[];
  figures?(input: Input, canvas: Canvas): Figure[];
  /** Its paragraphs under "Method". */
  method?(result: Result): string[];
  /** A report lists those whose authors its method names. */
  readonly sources?: readonly Source[];
  /** Its entries under "How to read this". */
  terms?(result: Result): Readonly<Record<string, string>>;
}

/** A section of a comparison, with its rows in the CSV table. `robust` is the same forecast or pair in the cross-check. */
export interface ComparisonSection extends Section<AnyComparison, ComparisonInput<AnyComparison>> {
  /** The CSV columns that it adds to `releasedColumns`. */
  readonly columns?: readonly string[];
  forecastRows?(forecast: AnyForecast, robust: AnyForecast | undefined): TidyRow[];
  pairRows?(pair: AnyPair, robust: AnyPair | undefined): TidyRow[];
  /** Rows that follow those of all the forecasts and pairs. */
  rows?(result: AnyComparison): TidyRow[];
}
