import { SdiError } from "@sdi/linalg";

/** All pairs in the order given, or each other item (first) with the baseline (second). */
export function choosePairs<T extends { readonly name: string }>(
  items: readonly T[],
  baseline: string | null,
): [T, T][] {
  if (baseline === null)
    return items.flatMap((first, i) => items.slice(i + 1).map((second): [T, T] => [first, second]));
  const base = items.find(({ name }) => name === baseline);
  if (!base) {
    const names = items.map(({ name }) => `"${name}"`).join(", ");
    throw new SdiError("unknown-name", `the baseline "${baseline}" is not among the forecasts: ${names}`);
  }
  return items.filter((item) => item !== base).map((item) => [item, base]);
}
