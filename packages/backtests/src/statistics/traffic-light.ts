import { binomialTail } from "@sdi/chisq";
import type { TrafficLight } from "../results.js";

/** Basel's zones for `count` hits in `n` days, at any α. For 250 days at 1%, yellow starts at 5 hits and red at 10. */
export function trafficLight(count: number, n: number, alpha: number): TrafficLight {
  const cumulativeProbability = binomialTail(n - count, n, 1 - alpha);
  const zone = cumulativeProbability < 0.95 ? "green" : cumulativeProbability < 0.9999 ? "yellow" : "red";
  return { zone, cumulativeProbability, pValue: binomialTail(count, n, alpha) };
}
