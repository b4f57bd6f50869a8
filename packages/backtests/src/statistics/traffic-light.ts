import { binomialTail } from "@sdi/chisq";
import type { Hits } from "../hits.js";
import type { TrafficLight } from "../results.js";

/** Basel's zones, for any n and α. For 250 days at 1%, yellow starts at 5 hits and red at 10. */
export function trafficLight({ n, alpha, count }: Hits): TrafficLight {
  const cumulativeProbability = binomialTail(n - count, n, 1 - alpha);
  const zone = cumulativeProbability < 0.95 ? "green" : cumulativeProbability < 0.9999 ? "yellow" : "red";
  return { zone, cumulativeProbability, pValue: binomialTail(count, n, alpha) };
}
