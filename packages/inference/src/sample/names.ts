import { SdiError } from "@sdi/core";

export interface Named {
  readonly name: string;
}

/** The name of the forecast that `wanted` means: exactly, else ignoring case and outer spaces, as for columns. */
export function findForecast(forecasts: readonly Named[], role: string, wanted: string): string {
  if (forecasts.some(({ name }) => name === wanted)) return wanted;
  const fold = (name: string): string => String(name).trim().toLowerCase();
  const close = forecasts.filter(({ name }) => fold(name) === fold(wanted));
  if (close.length === 1) return close[0].name;
  const names = forecasts.map(({ name }) => `"${name}"`).join(", ");
  throw new SdiError("unknown-name", `the ${role} "${wanted}" is not among the forecasts: ${names}`);
}

/** All pairs in the order given, or each other item (first) with the baseline (second). */
export function choosePairs<T extends Named>(items: readonly T[], baseline: string | null): [T, T][] {
  const base = items.find(({ name }) => name === baseline);
  if (base) return items.filter((item) => item !== base).map((item) => [item, base]);
  return items.flatMap((first, i) => items.slice(i + 1).map((second): [T, T] => [first, second]));
}
