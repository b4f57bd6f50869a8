import { ROUNDING } from "@sdi/linalg";

export interface Autoregression {
  readonly slope: number;
  /** The residual variance, up to a factor that depends on n alone. */
  readonly variance: number;
}

/** The regression of a column on a constant and its own first lag, or `null` if the column is constant. */
export function autoregression(values: Float64Array, centre: number): Autoregression | null {
  const pairs = values.length - 1;
  const first = values[0] - centre;
  let previous = first;
  let squares = first * first;
  let products = 0;
  for (let t = 1; t <= pairs; t++) {
    const current = values[t] - centre;
    squares += current * current;
    products += current * previous;
    previous = current;
  }
  if (squares <= values.length * (ROUNDING * centre) ** 2) return null;

  // The centred values sum to zero, so the lagged ones sum to −last and the current ones to −first.
  const last = previous;
  const lagged = squares - last * last * (1 + 1 / pairs);
  const current = squares - first * first * (1 + 1 / pairs);
  const cross = products - (first * last) / pairs;
  const slope = lagged > 1e-12 * squares ? cross / lagged : 0;
  // Where the fit is exact, the floor keeps rounding from deciding the column's weight.
  return { slope, variance: Math.max(current - slope * cross, 1e-12 * squares) };
}
