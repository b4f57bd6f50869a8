const TINY = 1e-300;

/** b(0) + a(1)/(b(1) + a(2)/(b(2) + …)), by Lentz's method. It runs to convergence, which can take √(df) terms. */
export function continuedFraction(a: (j: number) => number, b: (j: number) => number): number {
  let value = b(0) || TINY;
  let upper = value;
  let lower = 0;
  for (let j = 1, change = 0; Math.abs(change - 1) > 1e-15; j++) {
    const numerator = a(j);
    const denominator = b(j);
    lower = 1 / (denominator + numerator * lower || TINY);
    upper = denominator + numerator / upper || TINY;
    change = upper * lower;
    value *= change;
  }
  return value;
}
