import type { Score } from "@sdi/scores";
import type { Design, Random } from "@sdi/simulate";
import { tabulate } from "./signals.js";

/** Four independent standard normal series. The outcome depends on the first two, equally, and not on the others. */
type Signals = readonly Float64Array[];

export interface Forecaster {
  forecast(signals: Signals, t: number): number;
  readonly mcb: number;
  readonly dsc: number;
}

/** A kind of data, with forecasters whose MCB and DSC are known. */
export interface World {
  readonly name: string;
  readonly score: Score;
  draw(random: Random, n: number): { outcome: Float64Array; signals: Signals };
  /** Sees both signals, and is calibrated. */
  readonly ideal: Forecaster;
  /** Sees signal 0 or 1, and is calibrated. */
  partial(signal: 0 | 1): Forecaster;
  /** Sees signal 0, and is miscalibrated. */
  readonly biased: Forecaster;
  /** Follows signal 2 or 3, and so has a DSC of zero. */
  useless(signal: 2 | 3): Forecaster;
}

const PAIRS = {
  calibrated: (world: World): Forecaster[] => [world.partial(0), world.partial(1)],
  useless: (world: World): Forecaster[] => [world.useless(2), world.useless(3)],
  unequal: (world: World): Forecaster[] => [world.ideal, world.biased],
};

export type Pair = keyof typeof PAIRS;
export const pairs = Object.keys(PAIRS) as Pair[];

export function forecastersOf(world: World, pair: Pair): Forecaster[] {
  return PAIRS[pair](world);
}

export function design(world: World, pair: Pair): Design {
  const [first, second] = forecastersOf(world, pair);
  return {
    name: `${world.name}: ${pair}`,
    options: { score: world.score },
    population: { mcb1: first.mcb, dsc1: first.dsc, mcb2: second.mcb, dsc2: second.dsc },
    generate(random, n) {
      const { outcome, signals } = world.draw(random, n);
      const series = ({ forecast }: Forecaster): Float64Array => tabulate(n, (t) => forecast(signals, t));
      return { outcome, forecasts: { first: series(first), second: series(second) } };
    },
  };
}
