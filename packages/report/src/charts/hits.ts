import type { Tracks } from "./over-time.js";

/** A backtest's series. Each VaR has the rows of its trading `days`, and those of its exceptions as `hits`. */
export interface RiskTracks extends Tracks {
  readonly alpha: number;
  readonly forecasts: readonly (Tracks["forecasts"][number] & Record<"days" | "hits", readonly number[]>)[];
}
