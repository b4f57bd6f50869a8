import type { Backtests, Exception, ForecastBacktests, Span } from "../results.js";

/** What a backtest needs of a group from `selectRiskSeries` in `@sdi/io`. */
export interface TableGroup {
  readonly series: {
    readonly outcome: Float64Array;
    readonly forecasts: ReadonlyMap<string, Float64Array>;
    readonly covariates: ReadonlyMap<string, Float64Array>;
  };
  readonly outcomeName: string;
  /** Each column of Expected Shortfall, with the name of the forecast that it belongs to. */
  readonly shortfalls?: readonly { readonly name: string; readonly forecast: string; readonly values: Float64Array }[];
  /** The group's own level. */
  readonly alpha?: number;
  readonly time?: { label(index: number): string };
  /** Where the file has a position in the series, as in "line 40". */
  placeOf?(index: number): string;
}

/** The result with what only the file knows: the names of the outcome and of each ES, and the time of each row named. */
export function withFileNames(result: Backtests, group: TableGroup): Backtests {
  const { outcomeName, shortfalls, time } = group;
  const timed = (span: Span): Span =>
    time ? { ...span, from: time.label(span.firstRow), to: time.label(span.lastRow) } : span;
  const located = (index: number): Pick<Exception, "time" | "place"> =>
    time ? { time: time.label(index) } : group.placeOf ? { place: group.placeOf(index) } : {};
  const forecasts = result.forecasts.map((forecast): ForecastBacktests => {
    const { lastYear, shortfall, exceptions } = forecast;
    const name = shortfalls?.find((column) => column.forecast === forecast.name)?.name;
    return {
      ...forecast,
      lastYear: lastYear && { ...lastYear, span: timed(lastYear.span), worstSpan: timed(lastYear.worstSpan) },
      ...(shortfall && { shortfall: { name, ...shortfall } }),
      exceptions: exceptions.map(({ index, ...rest }) => ({ index, ...located(index), ...rest })),
    };
  });
  return { outcome: outcomeName, span: timed({ firstRow: 0, lastRow: result.n - 1 }), ...result, forecasts };
}
