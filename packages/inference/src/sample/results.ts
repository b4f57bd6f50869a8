// What a result says of how its rows were changed, dropped and grouped.
import type { Transform } from "./inputs.js";

/** Each field is present only where its option was given. */
export interface SampleSettings {
  readonly transform?: Transform;
  readonly relativeTo?: {
    readonly kind: "last" | "mean" | "column";
    /** The column's name, where it was given. */
    readonly name?: string;
    /** Present where the column is another forecast, so that the test of DSC is the test of encompassing. */
    readonly isForecast?: true;
    /** Whether the series was subtracted from outcome and forecasts, or divided them. */
    readonly by: "difference" | "ratio";
  };
  readonly scale?: { readonly kind: "past" | "column"; readonly name?: string };
  /** The shortest and the longest horizon, where a horizon was given or "last", "mean" or "past" used one. */
  readonly horizon?: { readonly shortest: number; readonly longest: number };
  readonly within?: {
    readonly columns?: readonly string[];
    /** The number of series used. */
    readonly series: number;
    /** The number of times in the median series. Under 30, the test that DSC is zero rejects too often. */
    readonly medianTimes: number;
  };
  readonly across?: { readonly columns?: readonly string[]; readonly units: number };
}

/** The rows left out, apart from those of weight 0. */
export interface Dropped {
  /** Rows whose `relativeTo` or `scale` is not known, or whose scale is 0. */
  readonly unknownRows: number;
  /** Under `within`: the series with too few times, and their rows. */
  readonly shortSeries: number;
  readonly shortSeriesRows: number;
}

/** One series of one forecast, under `within`. The means of the series, weighted by `share`, are the forecast's. */
export interface SeriesResult {
  readonly key: string;
  readonly n: number;
  /** Its share of the total weight. */
  readonly share: number;
  readonly score: number;
  /** Corrected for the optimism of a small fit, so they may be below 0. */
  readonly mcb: number;
  readonly dsc: number;
  readonly unc: number;
  /** One for each of the forecast's `regressors`. A set of quantiles has none. */
  readonly coefficients?: readonly number[];
}
