import type { Exception, ForecastBacktests } from "@sdi/backtests";
import { outcomeOf } from "../../content/backtests/conventions.js";
import { columnsOf, type TableBlock, tableOf } from "../../table.js";
import { formatCount } from "../../text/numbers.js";
import { type BacktestSection, labelled, ofForecast } from "./section.js";

/** Text lists at least the last year's exceptions, up to `most`. The JSON and the reports have the rest. */
const listed = { fewest: 10, most: 50 } as const;
/** The exceptions that a report lists for each forecast: about five printed pages, or half of one in a brief account. */
const reported = { full: 200, brief: 25 } as const;
const causes = { "missing-pnl": "no P&L", "missing-var": "no VaR" } as const;

export const exceptions: BacktestSection = {
  title: "Exceptions",
  htmlClass: "long",
  tables: (result, context) =>
    result.forecasts
      .filter(({ exceptions }) => exceptions.length > 0)
      .map((forecast) => {
        const { name, lastYear, exceptions } = forecast;
        const inText = Math.min(listed.most, Math.max(listed.fewest, lastYear?.hits ?? exceptions.length));
        const most = context.format === "html" ? reported[context.isBrief ? "brief" : "full"] : inText;
        // A printed list runs over pages that repeat the header and not the caption, so the header names the VaR.
        return labelled(`exceptions ${name}`, exceptionTable(forecast, outcomeOf(result, context), name, most));
      }),
  sheets: ({ alpha, forecasts }) => ({
    Exceptions: forecasts.map((forecast) =>
      ofForecast(
        forecast.name,
        exceptionTable(forecast, alpha > 0.5 ? "Loss" : "P&L", "VaR", Number.POSITIVE_INFINITY),
      ),
    ),
  }),
};

/** A forecast's latest `most` exceptions, oldest first, with the values as the file has them. */
function exceptionTable(
  { name, exceptions }: ForecastBacktests,
  outcome: string,
  valueAtRisk: string,
  most: number,
): TableBlock {
  const shown = exceptions.slice(-most);
  const column = columnsOf<Exception>(shown);
  const caption =
    shown.length < exceptions.length
      ? `The latest ${formatCount(most)} of the ${formatCount(exceptions.length)} exceptions of ${name}`
      : `Exceptions of ${name}`;
  const cause = column("Cause", (exception) => (exception.cause ? causes[exception.cause] : "loss"));
  return tableOf(caption, [
    exceptions[0]?.time === undefined
      ? column("Row", ({ index }) => index + 1)
      : column("Date", ({ index, time = "" }) => ({ row: index, time })),
    ...(exceptions[0]?.place === undefined ? [] : [column("In the file", ({ place }) => place)]),
    column(outcome, (exception) => exception.outcome, "amount"),
    column(valueAtRisk, ({ forecast }) => forecast, "amount"),
    column("Excess", ({ excess }) => excess, "amount"),
    ...(exceptions.some((exception) => exception.cause) ? [cause] : []),
  ]);
}
