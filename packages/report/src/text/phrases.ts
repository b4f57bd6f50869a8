import { formatCount } from "./numbers.js";

/** "a", "a and b" or "a, b and c". Past `most` items, the rest are counted: "a, b and 7 others". */
export function listOf(items: readonly string[], conjunction = "and", most = Number.POSITIVE_INFINITY): string {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} others`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

/** "1 row" or "2,500 rows". */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A message, which has no full stop of its own, ended as a sentence. */
export function withStop(message: string): string {
  return /[.?]$/.test(message) ? message : `${message}.`;
}

/** "spf's", but "households'". */
export function possessive(name: string): string {
  return name.endsWith("s") ? `${name}'` : `${name}'s`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Each name with the number of times that it occurs, the most frequent first. */
export function countsOf(names: readonly (string | undefined)[]): [name: string, count: string][] {
  const counts = new Map<string, number>();
  for (const name of names) if (name !== undefined) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([name, count]) => [name, formatCount(count)]);
}
