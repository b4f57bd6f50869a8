/** What stands in for a number that could not be computed. */
export const unavailable = "n/a";

/** A number to `digits` significant digits, in scientific notation when it is very large or very small. */
export function formatNumber(value: number, digits = 4): string {
  if (value === 0) return "0";
  return isPlain(value) ? value.toFixed(decimalsFor(value, digits)) : scientific(value, digits);
}

/**
 * A formatter that gives `values` the same number of decimals, so that they line up and can be compared.
 * A value too small for those decimals is written in scientific notation, never rounded to zero.
 */
export function columnFormat(values: readonly number[], digits = 4): (value: number) => string {
  const sizes = values.map(Math.abs).filter((size) => size > 0);
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  const smallest = sizes.reduce((a, b) => Math.min(a, b), largest);
  if (!isPlain(largest)) return (value) => (value === 0 ? "0" : scientific(value, digits));
  const least = decimalsFor(largest, digits);
  const decimals = Math.min(Math.max(least, decimalsFor(smallest, 2)), least + 2);
  return (value) => (value !== 0 && Math.abs(value) < 10 ** -decimals ? scientific(value, 2) : value.toFixed(decimals));
}

/** A p-value to three decimals, or to as many as show on which side of `threshold` it lies. */
export function formatPValue(p: number | null, threshold = 0.05): string {
  if (p === null) return unavailable;
  for (let decimals = 3; decimals <= 8; decimals++) {
    const floor = 10 ** -decimals;
    const shown = p.toFixed(decimals);
    if (p < floor) {
      if (floor <= threshold * (1 + 1e-9)) return `<${floor.toFixed(decimals)}`;
    } else if (Number(shown) <= threshold === p <= threshold && (Number(shown) !== threshold || p === threshold)) {
      return shown;
    }
  }
  return String(p);
}

/** "p = 0.284" or "p < 0.001". */
export function pClause(p: number | null, threshold = 0.05): string {
  const shown = formatPValue(p, threshold);
  return shown.startsWith("<") ? `p < ${shown.slice(1)}` : `p = ${shown}`;
}

/** A level or probability that the user chose, as in "2.5%". */
export function formatPercent(share: number): string {
  return `${Number((100 * share).toPrecision(10))}%`;
}

/** A count with its thousands separated by commas. */
export function formatCount(count: number): string {
  return String(count).replace(/(?<!\.\d*)\B(?=(\d{3})+$)/g, ",");
}

function isPlain(value: number): boolean {
  return Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7;
}

function decimalsFor(value: number, digits: number): number {
  return Math.max(0, digits - 1 - Math.floor(Math.log10(Math.abs(value))));
}

function scientific(value: number, digits: number): string {
  return value.toExponential(digits - 1).replace("e+", "e");
}

/** How far a mean score is from another: in percent of that one, or in its own units where a share has no meaning. */
export function formatGap(score: number, from: number, scoreName = ""): string {
  const gap = Math.abs(score - from);
  // The level of this score depends on the units of the data.
  if (!(score >= 0 && from > 0) || scoreName === "qlike-unnormalized") return formatNumber(gap, 3);
  const percent = (100 * gap) / from;
  if (percent > 99 && percent < 100) return "over 99%";
  return percent < 0.01
    ? "under 0.01%"
    : `${formatCount(Math.round(percent) >= 10 ? Math.round(percent) : Number(percent.toPrecision(2)))}%`;
}
