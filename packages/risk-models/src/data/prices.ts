import { option, phrase, SdiError, toColumn } from "@sdi/core";

/** Prices as a column, once they are seen to be positive. */
export function toPrices(label: string, series: ArrayLike<number>, length?: number): Float64Array {
  const prices = toColumn(label, series, length);
  const t = prices.findIndex((price) => price <= 0);
  if (t < 0) return prices;
  const hint = prices[t] < 0 ? phrase`; if these are returns, give them as ${option("returns")}` : "";
  throw new SdiError(
    "outside-domain",
    phrase`${label} is ${prices[t]} in row ${t + 1}, and must be positive${hint}`,
    t,
  );
}

/** The change from one price to another as a log return, in per cent. */
export function logChange(from: number, to: number): number {
  return 100 * Math.log(to / from);
}

/** The return for each price but the first. */
export function logReturns(prices: Float64Array): Float64Array {
  return prices.subarray(1).map((price, t) => logChange(prices[t], price));
}
