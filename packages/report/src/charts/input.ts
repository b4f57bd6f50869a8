import type { Backtests } from "@sdi/backtests";
import { SdiError } from "@sdi/core";
import type { Comparison, ResidualCheck } from "@sdi/inference";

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

export interface ComparisonInput extends Observations {
  readonly result: Comparison;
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
