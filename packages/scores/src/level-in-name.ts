const NUMBER = String.raw`(\d+(?:[.,_]\d+)?|\.\d+)`;
/** A percentage that is no change, as the one in "naive +5%" is. */
const PERCENTAGE = /(?<![+×*\d.,])(\d+(?:[.,]\d+)?) ?(?:%|pct\b)/;
const AFTER_A_WORD = new RegExp(
  String.raw`(?<![a-z])(c?var|es|alpha|tau|quantile|percentile|q|p)[ _.(=-]*?${NUMBER}(?![\d]|[a-z])`,
);
/** After "VaR", other whole numbers are lags, horizons or windows, as in VAR(2) and var_250. */
const CONFIDENCE = /^(?:90|95|975|99|995|999)$/;

/**
 * The level of a quantile that a column's name states, as "VaR 99%", "alpha(5%)", "var_975" and "q0.1" do, or
 * `undefined`. It may be either tail's: a 99% VaR is the 0.01 quantile of returns.
 */
export function levelInName(name: string): number | undefined {
  if (!/\d/.test(name)) return undefined;
  const text = name.replace(/([a-z])(VaR|ES)/g, "$1 $2").toLowerCase();
  const percentage = PERCENTAGE.exec(text);
  if (percentage) return level(toNumber(percentage[1]) / 100);
  const [, word, digits] = AFTER_A_WORD.exec(text) ?? [];
  if (digits === undefined) return undefined;
  if (/^0?[.,_]/.test(digits)) return level(toNumber(digits));
  const [whole] = digits.split("_");
  if (/^9\d[.,_]\d$/.test(digits)) return level(toNumber(digits) / 100);
  if (CONFIDENCE.test(whole) || (/^0(?:1|25|5)$/.test(whole) && !/^[pq]$/.test(word)))
    return level(Number(`0.${whole}`));
  // q1 is a quarter, and p12 a number of lags.
  return /^(?:quantile|percentile|q|p)$/.test(word) && /^\d[05]$/.test(whole) ? level(Number(whole) / 100) : undefined;
}

function toNumber(digits: string): number {
  return Number(digits.replace(/[,_]/, "."));
}

function level(value: number): number | undefined {
  return value > 0 && value < 1 ? Number(value.toPrecision(12)) : undefined;
}
