import { checkProbability } from "@sdi/core";

/**
 * The p-quantile of a distribution symmetric about zero, by Newton's method on the logarithm of its tail.
 * `guess` gets the tail probability, at most ½, and gives a starting point of at least 0.
 */
export function symmetricQuantile(
  p: number,
  tail: (x: number) => number,
  density: (x: number) => number,
  guess: (tailProbability: number) => number,
): number {
  if (checkProbability("p", p) === 0.5) return 0;
  const target = Math.min(p, 1 - p);
  let x = guess(target);
  for (let i = 0; i < 500; i++) {
    const beyond = tail(x);
    const step = (Math.log(beyond / target) * beyond) / density(x);
    x = Math.max(x + step, x / 2);
    // Convergence is quadratic, so the error left is the square of this.
    if (Math.abs(step) <= 1e-8 * x + 1e-16) break;
  }
  return p < 0.5 ? -x : x;
}
