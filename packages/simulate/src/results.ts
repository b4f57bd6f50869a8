import type { Warning } from "@sdi/core";
import type { Method } from "@sdi/inference";
import type { Coefficients } from "./design.js";

/** One value for each test that `compare` makes of two forecasts. */
export interface ByTest<T> {
  /** That the two have the same score. */
  readonly score: T;
  /** The same MCB. */
  readonly mcb: T;
  /** The same DSC. */
  readonly dsc: T;
  /** That the first forecast's MCB is zero. */
  readonly mcb1: T;
  /** That its DSC is zero. */
  readonly dsc1: T;
  readonly mcb2: T;
  readonly dsc2: T;
}

/** The options that a cell ran with, defaults filled in. */
export interface CellSettings {
  readonly n: number;
  readonly replications: number;
  readonly method: Method;
  readonly significance: number;
  readonly seed: number;
}

export interface SimulationCell extends CellSettings {
  readonly design: string;
  /** The level of the quantile or expectile; `null` for means. */
  readonly alpha: number | null;
  readonly k: number | null;
  /** The share of rejections among the replications that gave a p-value; `null` if none did. */
  readonly rejectionRate: ByTest<number | null>;
  /** The binomial standard error of each rate. */
  readonly standardError: ByTest<number | null>;
  /** The number of replications that gave no p-value. */
  readonly unavailable: ByTest<number>;
  /** The share of all replications whose interval held the true value; `null` without population values. */
  readonly coverage: ByTest<number> | null;
  /** The share of replications in which `compare` gave each warning. */
  readonly warningRate: Readonly<Partial<Record<string, number>>>;
  /** The true value of what each test is about, first minus second. Where it is 0, the rejection rate is a size. */
  readonly population: (ByTest<number> & { readonly unc?: number }) | null;
  /** Those of a linear design. */
  readonly coefficients: Coefficients | null;
}

export interface Simulation {
  readonly cells: readonly SimulationCell[];
  readonly warnings: readonly Warning[];
}
