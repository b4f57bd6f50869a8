import { option, phrase, SdiError } from "@sdi/core";
import type { PooledData } from "@sdi/inference";
import type { Selection } from "@sdi/io";
import type { Asked } from "../options/row.js";
import { notRobust } from "../options/rules.js";
import { countPairs, crossChecks, windowShare } from "./comparing.js";

/** A point of a path takes over 85 characters of JSON, and the longest text that can be made has 2^29. */
const MOST_POINTS = 2 ** 29 / 85;
const POINTS_IN_PATH = 400;

/** Refuses a comparison whose fluctuation paths would not fit in JSON. It needs none of the tests to be run. */
export function checkJsonSize(request: Asked, selection: Selection): void {
  const share = windowShare(request);
  if (share === undefined) return;
  const methods = crossChecks(request) && notRobust(request, selection) === undefined ? 2 : 1;
  let points = 0;
  for (const group of selection.groups.filter((group) => "series" in group)) {
    const { time }: PooledData = group.series;
    const times = time ? new Set(Array.from(time)).size : group.rows.length;
    points += methods * countPairs([group], request) * Math.min(POINTS_IN_PATH, times * (1 - share));
  }
  if (points <= MOST_POINTS) return;
  const message = phrase`the paths of ${option("fluctuation")} would have about ${Math.round(points / 1e6)} million points, too many to write as JSON; test against one forecast with ${option("baseline")}, or choose another format`;
  throw new SdiError("too-large", message);
}
