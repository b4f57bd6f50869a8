// What the split of FZ0 into MCB and DSC adds to a backtest of VaR and Expected Shortfall.
import { backtest } from "@sdi/backtests";
import { seededRandom } from "@sdi/core";
import { compareShortfalls } from "@sdi/inference";
import type { Table } from "@sdi/report";
import { rounded, time } from "./timing.js";

export function shortfall(): Table {
  const random = seededRandom(1, "shortfall");
  const volatility = Float64Array.from({ length: 4500 }, (_, t) => 1 + Math.sin(t / 40) / 2);
  const models = (multiple: number): Record<string, Float64Array> => ({
    quick: volatility.map((value) => multiple * value),
    slow: volatility.map((_, t) => multiple * volatility[Math.max(0, t - 30)]),
  });
  const outcome = volatility.map((value) => value * random.normal());
  const data = { outcome, forecasts: models(-1.96), shortfalls: models(-2.34) };
  const [whole, parts] = [backtest, compareShortfalls].map((analyse) => time(() => analyse(data, { alpha: 0.025 })));
  return {
    caption: "Two models of VaR and ES over 4500 days",
    columns: ["Backtest, ms", "Of that the decomposition, ms", "Ratio to the backtest without it"],
    rows: [[whole, parts, whole / (whole - parts)].map(rounded)],
  };
}
