import { markdownTable } from "./markdown-table.js";
import type { BacktestResult } from "./measure.js";
import { percentages, tooManyReject } from "./percentages.js";

/** A row for each test, and a column for each level and kind of p-value. Each entry lists the sample sizes in order. */
export function backtestTable(results: readonly BacktestResult[]): string {
  const label = ({ alpha, simulations }: BacktestResult): string =>
    `VaR ${100 * alpha}%${simulations > 0 ? ", simulated" : ""}`;
  const labels = [...new Set(results.map(label))].sort();
  const entry = (test: string, column: string): string => {
    const series = results.filter((result) => label(result) === column && test in result.counts);
    const shares = series.map(({ counts, replications }) => {
      const { rejected, unavailable } = counts[test];
      const tested = replications - unavailable;
      return { share: tested === 0 ? null : rejected / tested, unavailable: unavailable / replications };
    });
    return percentages(shares, tooManyReject);
  };
  const rows = Object.keys(results[0].counts).map((test) => [
    `\`${test}\``,
    ...labels.map((column) => entry(test, column)),
  ]);
  return markdownTable("Size of the backtests", ["Test", ...labels], rows);
}
