import { seededRandom } from "@sdi/core";
import { lines, range } from "./reading.js";

/** A table from a list of records. */
export const csv = (records) =>
  lines(
    Object.keys(records[0]).join(),
    records.map((record) => Object.values(record).join()),
  );

export const day = (i) => new Date(Date.UTC(2024, 0, 1 + i)).toISOString().slice(0, 10);

/** Records made from each row's position, a signal that its columns share, and a source of fresh noise. */
export function simulate(rows, make, seed = 1) {
  const { normal } = seededRandom(seed);
  return range(rows, (i) => make({ i, signal: normal(), noise: normal }));
}

/** A record for each combination of the values. */
export const crossing = (values) =>
  Object.entries(values).reduce(
    (records, [name, list]) => records.flatMap((record) => list.map((value) => ({ ...record, [name]: value }))),
    [{}],
  );

/** The same items in a fixed order that looks random. */
export function shuffled(items, seed = 1) {
  const { normal } = seededRandom(seed);
  return items
    .map((item) => [normal(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}
