import type { Grouped } from "@sdi/core";

export type Kind = "comparison" | "quantiles" | "scores" | "backtest" | "recalibration" | "groups";

/** Results from the first releases have no `kind`. The first of these fields that one has tells its kind. */
const tellingFields: readonly (readonly [field: string, kind: Kind])[] = [
  ["groups", "groups"],
  ["quantiles", "quantiles"],
  ["unc", "comparison"],
  ["expectedHits", "backtest"],
  ["train", "recalibration"],
  ["pairs", "scores"],
];

/** A result's kind. It is `undefined` for what is no result, such as the input of one result's figures. */
export function kindOf(result: object): Kind | undefined {
  return (result as { readonly kind?: Kind }).kind ?? tellingFields.find(([field]) => field in result)?.[1];
}

export function isGrouped<Result extends object>(result: Result | Grouped<Result>): result is Grouped<Result> {
  return kindOf(result) === "groups";
}
