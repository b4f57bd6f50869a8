import type { Reading } from "@sdi/io";
import type { ComparisonInput } from "../charts/input.js";
import type { AnyComparison, AnyForecast, AnyPair } from "../content/verdicts.js";
import type { TidyRow } from "../groups.js";
import type { Canvas, Figure } from "../svg/figure.js";
import type { TableBlock } from "../table.js";
import type { Wording } from "../wording.js";
/** Where a result is shown, and what it does not know of its own data. */
export interface Context extends Wording, Subject {
  /** `table` is a terminal, which has room for the least. `latex` sets tables as journals do. */
  readonly format: "table" | "markdown" | "latex" | "html";
  /** Whether it is one of so many groups in a report that each gets a short account. */
  readonly isBrief?: boolean;
}

/** Authors as the text names them, the year, the title and where it appeared. */
type Source = readonly [authors: string, year: number | null, title: string, place?: string];

/** All that is shown of one feature, in every format. Each part is empty for a result that lacks the feature. */
export interface Section<Result, Input> {
  /** Its heading in a report. */
  readonly title: string;
  /** It is there only on request, so a text that leaves it out says so. */
  readonly isExtra?: true;
  /** A class for its part of a report. */
  readonly htmlClass?: string;
  /** Its items in the list of findings. */
  findings?(result: Result): string[];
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
  /** Sentences on what it changed in the analysis, for the summary and for the notes of every LaTeX table. */
  describe?(result: AnyComparison): string[];
  /** A sentence for the answer. The answer has room for few, and takes them in the order of the sections. */
  answer?(result: AnyComparison): string | undefined;
  /** The CSV columns that it adds to `releasedColumns`. */
  readonly columns?: readonly string[];
  forecastRows?(forecast: AnyForecast, robust: AnyForecast | undefined): TidyRow[];
  pairRows?(pair: AnyPair, robust: AnyPair | undefined): TidyRow[];
  /** Rows that follow those of all the forecasts and pairs. */
  rows?(result: AnyComparison): TidyRow[];
}

/** What a result does not know about its own data. */
export interface Subject {
  readonly outcome?: string | undefined;
  readonly time?: Reading["time"];
}
