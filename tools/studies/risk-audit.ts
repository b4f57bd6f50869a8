import { readTable, selectSeries, type TimeAxis, type UsableGroup } from "@sdi/io";
import { formatTable } from "@sdi/report";
import { rangeVariance } from "@sdi/risk-models";

const PERIODS = [
  [2000, 2005],
  [2006, 2007],
  [2008, 2013],
  [2014, 2020],
] as const;
const ESTIMATORS = ["garman-klass", "parkinson", "true-range"] as const;

/** By period: how often the open only repeats the close before, and what that does to each range estimator. */
export async function auditRanges(file: Uint8Array): Promise<string> {
  const columns = ["open", "high", "low"];
  const selection = selectSeries(await readTable(file), { outcome: "close", forecasts: [], covariates: columns });
  const { series, time } = selection.groups[0] as UsableGroup;
  const close = series.outcome;
  const [open, high, low] = columns.map((name) => series.covariates.get(name) as Float64Array);
  const variances = ESTIMATORS.map((range) => rangeVariance({ open, high, low, close }, { range }));
  const years = Array.from((time as TimeAxis).values, (value) => new Date(value).getUTCFullYear());

  const rows = PERIODS.map(([from, to]) => {
    const days = [...years.keys()].filter((t) => t > 0 && years[t] >= from && years[t] <= to);
    const mean = (value: (t: number) => number): number => days.reduce((sum, t) => sum + value(t), 0) / days.length;
    const squaredReturn = mean((t) => (100 * Math.log(close[t] / close[t - 1])) ** 2);
    return [
      `${from} to ${to}`,
      days.length,
      mean((t) => Number(open[t] === close[t - 1])),
      mean((t) => Number(close[t - 1] < low[t] || close[t - 1] > high[t])),
      days.filter((t) => high[t] === low[t]).length,
      ...variances.map((variance) => mean((t) => variance[t]) / squaredReturn),
    ];
  });
  const share = (name: string): { name: string; decimals: number } => ({ name, decimals: 2 });
  return formatTable({
    caption: "Shares of days with a stale open and with a gap, and each estimator over the mean squared return",
    columns: ["years", "days", share("stale open"), share("gap"), "zero ranges", ...ESTIMATORS.map(share)],
    rows,
  });
}
