import type { Backtests } from "@sdi/backtests";
import { SdiError } from "@sdi/core";
import type { Comparison, ReliabilityBand, ResidualCheck } from "@sdi/inference";
import type { AnyComparison } from "../content/verdicts.js";

type Values = ArrayLike<number>;

/** The data behind a result. A figure whose data are not given is left out. */
export interface Observations {
  /** The outcome's name, for titles. */
  readonly outcome?: string | undefined;
  /** The series that were analysed. */
  readonly series?:
    | { readonly outcome: Values; readonly forecasts: Readonly<Record<string, Values>> | ReadonlyMap<string, Values> }
    | undefined;
  /** When each row was observed, in ascending order; dates are milliseconds since 1970. Default: the row's number. */
  readonly time?: { readonly name: string; readonly kind: "date" | "number"; readonly values: Values } | undefined;
}

/** What `cumulativeScores` gives. Scores of one's own have no MCB and DSC. */
export interface RunningSums {
  readonly rows: ArrayLike<number>;
  readonly forecasts: readonly {
    readonly name: string;
    readonly score: Float64Array;
    readonly mcb?: Float64Array;
    readonly dsc?: Float64Array;
  }[];
}

/** A result that has `diagnostics` needs only `outcome` and `time` beside it. */
export interface ComparisonInput<Result extends AnyComparison = Comparison> extends Observations {
  readonly result: Result;
  /** From `cumulativeScores` in `@sdi/inference`. */
  readonly cumulative?: RunningSums | undefined;
  /** From `reliabilityBands` in `@sdi/inference`. */
  readonly reliability?: readonly ReliabilityBand[] | undefined;
  /** From `residualChecks` in `@sdi/inference`. */
  readonly residuals?: readonly ResidualCheck[] | undefined;
}

export interface BacktestInput extends Observations {
  readonly result: Backtests;
}

/** The values of the forecast that a result calls `name`. */
export function forecastValues({ outcome, forecasts }: NonNullable<Observations["series"]>, name: string): Values {
  const values = new Map<string, Values>(forecasts instanceof Map ? forecasts : Object.entries(forecasts)).get(name);
  if (!values) throw new SdiError("unknown-name", `the result has a forecast "${name}", but the series do not`);
  if (values.length !== outcome.length) {
    throw new SdiError(
      "unequal-length",
      `"${name}" has ${values.length} values, but the outcome has ${outcome.length}`,
    );
  }
  return values;
}

/** The rows that a comparison analysed. `rows` has their positions in the data as given, unless it used all in order. */
export interface AnalysedSeries {
  readonly outcome: Values;
  readonly rows?: Values;
  valuesOf(name: string): Values;
}

/** From the result's diagnostics, or else from the series given, unless the comparison changed or dropped those. */
export function analysedSeries({ result, series }: ComparisonInput<Comparison<null>>): AnalysedSeries | undefined {
  const { diagnostics, settings } = result;
  if (diagnostics) return { ...diagnostics, valuesOf: (name) => forecastValues(diagnostics, name) };
  if (!series || settings.transform || settings.relativeTo || settings.scale) return undefined;
  const sign = settings.varSign === "loss" ? -1 : 1;
  return {
    outcome: series.outcome,
    valuesOf: (name) => Float64Array.from(forecastValues(series, name)).map((value) => sign * value),
  };
}
