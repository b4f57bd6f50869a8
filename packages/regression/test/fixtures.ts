import fc from "fast-check";

export const series = (n, f) => Float64Array.from({ length: n }, (_, t) => f(t));

/** A seeded uniform generator: the minimal standard of Park and Miller, after a few draws to mix the seed. */
export function uniforms(seed) {
  let state = 1 + (Math.abs(seed) % 2147483646);
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  for (let i = 0; i < 5; i++) next();
  return next;
}

export const seeds = fc.integer({ min: 0, max: 1e9 });

export const total = (score, fitted, y, weights?) =>
  y.reduce((sum, value, t) => sum + (weights?.[t] ?? 1) * score.loss(fitted[t], value), 0);

/** The least of f over [low, high]², by a grid that closes in on its best point. */
export function gridSearch(f, low, high) {
  let best = { value: Infinity, a: (low + high) / 2, b: (low + high) / 2 };
  for (let width = (high - low) / 2, steps = 100; width > 1e-9; width /= 4, steps = 12) {
    const centre = best;
    for (let i = -steps; i <= steps; i++) {
      for (let j = -steps; j <= steps; j++) {
        const [a, b] = [centre.a + (width * i) / steps, centre.b + (width * j) / steps];
        const value = a >= low && a <= high && b >= low && b <= high ? f(a, b) : Infinity;
        if (value < best.value) best = { value, a, b };
      }
    }
  }
  return best.value;
}

/** The line that is `a` at the lowest x and `b` at the highest. */
export function lineThrough(x) {
  const [low, high] = [Math.min(...x), Math.max(...x)];
  return (a, b) => x.map((value) => (a * (high - value) + b * (value - low)) / (high - low));
}
