import { backtestCells, backtestSizes } from "./backtest-sizes.js";
import type { Cell, Rate } from "./grid.js";

/** How often each backtest rejects the true VaR, by its large-sample p-value and by its simulated one. */
export const backtestRates: readonly Cell[] = backtestCells.map((cell) => ({
  place: {
    study: "backtests",
    data: `VaR ${100 * cell.alpha}%`,
    forecasts: "ideal",
    n: cell.n,
    method: cell.simulations > 0 ? "simulated" : "large-sample",
  },
  run: (): Rate[] =>
    Object.entries(backtestSizes(cell)).map(([of, { rejected, unavailable }]) => ({
      measure: "size",
      of,
      count: rejected,
      samples: cell.replications - unavailable,
    })),
}));
