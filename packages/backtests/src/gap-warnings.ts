import { type Warning, warning } from "@sdi/core";
import { completeRows, isKnown } from "./days.js";
import { FEWEST_ROWS, type Forecast, type Sample } from "./sample.js";

/** What became of each row that lacks a value. */
export function gapWarnings({ outcome, forecasts, skipped, instruments }: Sample): Warning[] {
  return [
    ...forecasts.flatMap((forecast) => modelGaps(forecast, outcome.given)),
    ...skipped.map(({ name, tested }) => {
      const message = `left out "${name}": it has ${days(tested.length)} with a P&L and a VaR, and needs ${FEWEST_ROWS}`;
      return warning("column-skipped", message);
    }),
    ...instruments
      .filter(({ values }) => forecasts.some(({ tested }) => completeRows(tested, [values]).length < tested.length))
      .map(({ name }) => warning("rows-dropped", `dqx leaves out the days without the instrument "${name}"`)),
  ];
}

function modelGaps({ name, quantile, shortfall, trading, tested }: Forecast, pnl: Float64Array): Warning[] {
  if (tested.length === pnl.length && !shortfall) return [];
  const [first, last] = [trading[0], trading[trading.length - 1]];
  const known = (values: Float64Array): number => values.filter(isKnown).length;
  const found: [code: string, count: number, text: string][] = [
    [
      "missing-days",
      trading.length - tested.length,
      "without a P&L or a VaR, which the regulator counts among the exceptions and the tests leave out",
    ],
    [
      "ends-early",
      known(pnl.subarray(last + 1)),
      "of P&L after its last VaR, so its count ends early. If the model was still in use, each is one more exception",
    ],
    ["non-trading-days", last - first + 1 - trading.length, "with neither a P&L nor a VaR, left out as not trading"],
    ["rows-dropped", known(pnl.subarray(0, first)), "of P&L before its first VaR, left out"],
    ["rows-dropped", known(quantile.given.subarray(last + 1)), "of VaR at the end with no P&L yet, left out"],
    [
      "rows-dropped",
      shortfall ? tested.length - completeRows(tested, [shortfall.given]).length : 0,
      "without an ES, left out of the tests of ES alone",
    ],
  ];
  return found
    .filter(([, count]) => count > 0)
    .map(([code, count, text]) => warning(code, `"${name}" has ${days(count)} ${text}`));
}

function days(count: number): string {
  return `${count} ${count === 1 ? "day" : "days"}`;
}
