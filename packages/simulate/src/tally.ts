/** Counts of replications by what happened in them. They are whole numbers, so they add up exactly in any order. */
export type Tally = Readonly<Record<string, number>>;

/** The tally of two runs of different replications of one cell. */
export function addTallies(first: Tally, second: Tally): Tally {
  const sum = { ...first };
  for (const [event, count] of Object.entries(second)) sum[event] = (sum[event] ?? 0) + count;
  return sum;
}
