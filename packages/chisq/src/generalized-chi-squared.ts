import { SdiError } from "@sdi/core";
import { chiSquaredTail } from "./chi-squared.js";

/** The contour's asymptotes lean π/8 from the vertical: the middle of the sector in which the integrand decays. */
const LEAN = Math.SQRT2 - 1;
/** The trapezoid rule's error is about exp(−2π (π/8) / STEP). */
const STEP = 0.08;

/**
 * P(Σ λⱼ χ²₁ > q) for independent χ²₁ and weights λ ≥ 0, with ten correct digits down to 1e-100 and beyond.
 * Weights below 1e-12 of the largest count as zero.
 *
 * The tail is (1/2πi) ∫ M(s) e^(−sq) / s ds, where M(s) = Π (1 − 2λⱼs)^(−½). Imhof (1961) integrates along the
 * imaginary axis, where the integrand oscillates and a small tail cancels away. Here the path is a hyperbola through
 * the saddle point, so the integrand starts at its largest, is of the size of the answer, and falls steadily.
 *
 * @example
 * generalizedChiSquaredTail(5, [2, 1, 0.5]);
 */
export function generalizedChiSquaredTail(q: number, weights: readonly number[]): number {
  const largest = Math.max(0, ...weights);
  if (Number.isNaN(q) || !weights.every((weight) => Number.isFinite(weight) && weight >= -1e-12 * largest)) {
    throw new SdiError("invalid-option", `q must be a number and the weights at least 0, got ${q} and [${weights}]`);
  }
  if (q <= 0) return 1;
  if (largest === 0) return 0;
  const lambda = weights.map((weight) => weight / largest).filter((weight) => weight > 1e-12);
  const x = q / largest;
  // The sum lies between its largest term and a χ² with a degree of freedom for each term.
  const least = chiSquaredTail(x, 1);
  if (lambda.length === 1 || least === 1) return least;
  if (least === 0 && chiSquaredTail(x, lambda.length) === 0) return 0;
  return Math.min(1, integrate(x, lambda, saddlePoint(x, lambda)));
}

/** The minimum of the integrand on (0, ½), by bisection on the log-odds of 2s. Any point near it serves as well. */
function saddlePoint(q: number, lambda: readonly number[]): number {
  let [low, high] = [-20, 20];
  let s = 0;
  while (high - low > 0.01) {
    const middle = (low + high) / 2;
    s = 0.5 / (1 + Math.exp(-middle));
    let slope = -q - 1 / s;
    for (const weight of lambda) slope += weight / (1 - 2 * weight * s);
    if (slope > 0) high = middle;
    else low = middle;
  }
  return s;
}

function integrate(q: number, lambda: readonly number[], saddle: number): number {
  // At s = saddle + z, each factor 1 − 2λs is its value at the saddle times 1 − rate × z.
  const rates = lambda.map((weight) => (2 * weight) / (1 - 2 * weight * saddle));
  const width = 1 / Math.sqrt(rates.reduce((total, rate) => total + (rate * rate) / 2, 1 / saddle ** 2));
  const logPeak = lambda.reduce((total, weight) => total - Math.log1p(-2 * weight * saddle) / 2, -saddle * q);

  // The two halves of the path are conjugate, so the upper one is summed alone, with half of the middle node.
  let sum = 0.5;
  const growth = Math.exp(STEP);
  for (let power = growth, size = 1; size > 1e-15 * sum; power *= growth) {
    const cosh = (power + 1 / power) / 2;
    const sinh = (power - 1 / power) / 2;
    const re = width * LEAN * (cosh - 1);
    const im = width * sinh;
    let logModulus = -q * re;
    let angle = -q * im;
    for (const rate of rates) {
      logModulus -= Math.log((1 - rate * re) ** 2 + (rate * im) ** 2) / 4;
      angle += Math.atan2(rate * im, 1 - rate * re) / 2;
    }
    // Times dz/du = LEAN sinh + i cosh, over s/saddle = a + ib.
    const a = 1 + re / saddle;
    const b = im / saddle;
    const modulus = Math.exp(logModulus) / (a * a + b * b);
    const real = modulus * (LEAN * sinh * a + cosh * b);
    const imaginary = modulus * (cosh * a - LEAN * sinh * b);
    sum += real * Math.sin(angle) + imaginary * Math.cos(angle);
    size = Math.abs(real) + Math.abs(imaginary);
    if (size === 0) break;
  }
  return (Math.exp(logPeak) * width * sum * STEP) / (saddle * Math.PI);
}
