import { type Backtests, zoneLimits } from "@sdi/backtests";
import { backtestTracks } from "../../charts/backtest-figures.js";
import { cumulativeHitsFigure } from "../../charts/cumulative-hits.js";
import { overTimeFigure } from "../../charts/over-time.js";
import { hitsAreExceptions } from "../../content/backtests/conventions.js";
import { columnsOf, type TableBlock, tableOf } from "../../table.js";
import { counted } from "../../text/phrases.js";
import { type BacktestSection, labelled } from "./section.js";

/** The hits that the tests rest on. */
export const wholeSample: BacktestSection = {
  title: "Over time",
  tables(result) {
    const { days } = zoneLimits(result.alpha);
    const isLastYear = result.n === days && result.forecasts.every((one) => !one.n && hitsAreExceptions(one));
    return isLastYear ? [] : [labelled("whole sample", sampleTable(result))];
  },
  sheets: (result) => ({ "Whole sample": [sampleTable(result)] }),
  figures: (input, canvas) =>
    backtestTracks(input).flatMap((tracks) => [overTimeFigure(tracks, canvas), cumulativeHitsFigure(tracks, canvas)]),
  fields: (forecast, result) => {
    const { hits, hitRate, n = result.n, expectedHits = result.expectedHits } = forecast;
    return { hits, hitRate, expectedHits, alpha: result.alpha, n };
  },
};

function sampleTable({ n, alpha, expectedHits, forecasts }: Backtests): TableBlock {
  const column = columnsOf(forecasts);
  const { days } = zoneLimits(alpha);
  const columns = [
    column("Forecast", ({ name }) => name),
    column("Whole-sample zone", ({ basel }) => basel.zone),
    column("Exceptions", ({ hits }) => hits, "count"),
    column("Expected", (forecast) => forecast.expectedHits ?? expectedHits, "tenths"),
    column("Rate", ({ hitRate }) => hitRate, "percent"),
    ...(forecasts.some((forecast) => forecast.n) ? [column("Days", (forecast) => forecast.n ?? n, "count")] : []),
  ];
  const notes = [
    forecasts.some(({ lastYear }) => lastYear)
      ? "This zone applies Basel's rule to all the days. It is not the regulator's."
      : `The regulator counts ${days} days, so this sample is too short for a regulatory zone.`,
    ...(forecasts.every(hitsAreExceptions)
      ? []
      : ["Here and in the tests, a loss equal to the VaR counts, and a day without a P&L or a VaR is left out."]),
  ];
  return tableOf(`The whole sample of ${counted(n, "day")}`, columns, [notes.join(" ")]);
}
