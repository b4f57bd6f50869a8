import type { Backtests } from "./results.js";

/**
 * What a comparison needs to score the same columns: `score` is for `parseScore`, and `varSign` for `compare`. One
 * comparison takes one sign, so `forecasts` leaves out any VaR that is signed unlike the first.
 */
export function comparisonOptions({ alpha, settings, forecasts }: Backtests): {
  forecasts: string[];
  score: string;
  varSign: "quantile" | "loss";
} {
  return {
    forecasts: forecasts.filter(({ sign }) => sign === forecasts[0].sign).map(({ name }) => name),
    score: `quantile:${alpha}`,
    varSign: settings.varSign,
  };
}
