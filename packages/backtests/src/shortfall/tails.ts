import { normalDensity, normalQuantile, studentQuantile } from "@sdi/chisq";
import type { Random } from "@sdi/core";

/** Draws a loss beyond the true VaR, as a multiple of the true ES. Its mean is 1. */
export type TailSampler = () => number;

/** For normal returns, by rejection from an exponential (Robert 1995), which keeps at least three draws in four. */
export function normalTailLoss(alpha: number, random: Random): TailSampler {
  const limit = -normalQuantile(alpha);
  const shortfall = normalDensity(limit) / alpha;
  const rate = (limit + Math.sqrt(limit * limit + 4)) / 2;
  return () => {
    for (;;) {
      const loss = limit - Math.log(1 - random.uniform()) / rate;
      if (random.uniform() <= Math.exp(-((loss - rate) ** 2) / 2)) return loss / shortfall;
    }
  };
}

/**
 * For Student's t with 3 degrees of freedom. Write the loss as √3 cot φ. The angle φ then has a density in proportion
 * to sin²φ, which lies just under φ², so it is drawn from the latter by rejection.
 */
export function studentTailLoss(alpha: number, random: Random): TailSampler {
  const limit = -studentQuantile(alpha, 3);
  const shortfall = (3 * Math.sqrt(3)) / (Math.PI * alpha * (3 + limit * limit));
  const widest = Math.atan2(Math.sqrt(3), limit);
  return () => {
    for (;;) {
      const angle = widest * Math.cbrt(1 - random.uniform());
      const sine = Math.sin(angle);
      if (random.uniform() * angle * angle <= sine * sine) return Math.sqrt(3 / (sine * sine) - 3) / shortfall;
    }
  };
}
