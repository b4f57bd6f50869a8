// Do the groups of `by` really differ? It is the test of dependence on the group's label, over all the groups' rows.
import { type Grouped, limits, SdiError } from "@sdi/core";
import { compareScores, type PairResult, type ScoresByRow } from "@sdi/inference";
import type { Selection, UsableGroup } from "@sdi/io";
import type { Asked } from "../options/row.js";
import { countPairs } from "./comparing.js";
import type { AnyComparison } from "./library-call.js";

export interface GroupsDiffer {
  /** For each pair, the test that its difference in score depends on the group. */
  readonly groupsDiffer?: readonly Pick<PairResult, "first" | "second" | "dependsOn">[];
}

/** The test was not asked for, so it is left out beyond a second or two of work, or about 300 MB. */
const [MOST_STEPS, MOST_CELLS] = [2e8, 1e7];

interface GroupTest {
  /** Whether the comparisons must give their `rowScores`. */
  readonly isWanted: boolean;
  /** Takes the scores out of a group's result. */
  collect<Result extends AnyComparison>(group: UsableGroup, result: Result): Result;
  /** Adds the test of the groups that were collected, and forgets them. */
  finish<Result extends object>(result: Result | Grouped<Result>): (Result | Grouped<Result>) & GroupsDiffer;
}

type Collected = Map<UsableGroup, ReadonlyMap<string, ScoresByRow>>;

export function groupTest(selection: Selection, request: Asked): GroupTest {
  const groups = selection.groups.filter((group) => "series" in group);
  const cells = groups.length * groups.reduce((total, { rows }) => total + rows.length, 0);
  const pairs = countPairs(groups, request);
  const isAffordable =
    groups.length <= limits.regressors + 1 && cells <= MOST_CELLS && cells * (groups.length + 10 * pairs) <= MOST_STEPS;
  const collected: Collected = new Map();
  let baseline: string | undefined;
  return {
    isWanted: groups.length > 1 && pairs > 0 && isAffordable,
    collect(group, { rowScores, ...result }) {
      if (rowScores) collected.set(group, rowScores);
      baseline = result.settings.baseline ?? undefined;
      return result as never;
    },
    finish(result) {
      try {
        const groupsDiffer = collected.size > 1 ? testGroups(collected, baseline) : [];
        return groupsDiffer.length > 0 ? { ...result, groupsDiffer } : result;
      } catch (error) {
        // The groups' own results stand, even where their scores cannot be tested together.
        if (error instanceof SdiError) return result;
        throw error;
      } finally {
        collected.clear();
      }
    },
  };
}

/** Stacks the groups' rows, each with its time in the table, so that groups may depend on each other within a time. */
function testGroups(collected: Collected, baseline: string | undefined): NonNullable<GroupsDiffer["groupsDiffer"]> {
  const groups = [...collected.keys()];
  const stack = <Cell>(cellOf: (group: UsableGroup, row: number) => Cell): Cell[] =>
    groups.flatMap((group) => Array.from(group.rows, (_, row) => cellOf(group, row)));
  const time = stack(({ time, rows }, row) => (time?.values ?? rows)[row]);
  const scores = new Map<string, Float64Array>();
  let start = 0;
  for (const [group, ofGroup] of collected) {
    for (const [name, own] of ofGroup) {
      const column = scores.get(name) ?? new Float64Array(time.length).fill(Number.NaN);
      for (let i = 0; i < own.rows.length; i++) column[start + own.rows[i]] = own.scores[i];
      scores.set(name, column);
    }
    start += group.rows.length;
  }
  const labels = new Map(groups.map((group) => [group, Object.values(group.key).join(", ")]));
  const dependsOn = { [Object.keys(groups[0].key).join(", ")]: stack((group) => labels.get(group) ?? null) };
  const weights = groups[0].series.weights && stack(({ series }, row) => series.weights?.[row] ?? 0);
  const across =
    groups[0].options?.across && stack(({ options }, row) => options?.across?.labels[options.across.codes[row]] ?? "");
  const { pairs } = compareScores({ scores, time, weights }, { dependsOn, across, baseline, keepGaps: true });
  return pairs.flatMap(({ first, second, dependsOn }) =>
    dependsOn && dependsOn.terms.length > 1 ? [{ first, second, dependsOn }] : [],
  );
}
