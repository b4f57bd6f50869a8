import type { Backtests, Exception, ForecastBacktests, Span } from "./results.js";

/** What the result and its warnings call the series and the rows. Names are also held against the signs and the level. */
export interface Labels {
  readonly outcome?: string | undefined;
  /** The name of each Expected Shortfall, by that of its VaR. */
  readonly shortfalls?: ReadonlyMap<string, string> | undefined;
  /** The time of a row. */
  readonly time?: ((index: number) => string) | undefined;
  /** For rows without times: where a row came from, as in "line 40". */
  readonly place?: ((index: number) => string) | undefined;
}

export function withLabels(result: Backtests, { outcome, shortfalls, time, place }: Labels): Backtests {
  const timed = (span: Span): Span => (time ? { ...span, from: time(span.firstRow), to: time(span.lastRow) } : span);
  const located = (index: number): Pick<Exception, "time" | "place"> =>
    time ? { time: time(index) } : place ? { place: place(index) } : {};
  const forecasts = result.forecasts.map((forecast): ForecastBacktests => {
    const { name, span, lastYear, shortfall, exceptions } = forecast;
    return {
      ...forecast,
      ...(span && { span: timed(span) }),
      lastYear: lastYear && { ...lastYear, span: timed(lastYear.span), worstSpan: timed(lastYear.worstSpan) },
      ...(shortfall && shortfalls && { shortfall: { name: shortfalls.get(name), ...shortfall } }),
      exceptions: exceptions.map(({ index, ...rest }) => ({ index, ...located(index), ...rest })),
    };
  });
  return { ...(outcome !== undefined && { outcome }), ...result, span: result.span && timed(result.span), forecasts };
}
