import { checkLimit, type Warning, warning } from "@sdi/core";
import { addScaled, extent, weightedMean } from "@sdi/linalg";
import type { CompareOptions } from "../options.js";
import type { TestedEstimate } from "../results.js";
import { rowsOfGroups } from "../sample/groups.js";
import { earlierRows } from "../sample/origins.js";
import { type Rows, rowsNeeded } from "../sample/rows.js";
import { rowsWhere, take } from "../sample/take.js";
import { buildTimeline, cutLayout, type Timeline } from "../sample/timeline.js";
import { meanScore } from "../tests/component.js";
import { meanErrors, type TestMethod } from "../tests/method.js";
import { measureDifference } from "../tests/t-test.js";
import { type Contender, testMean } from "../tests/test-equal.js";
import { type Expanded, expand, readConditions, type Variable } from "./conditions.js";
import { type Regressor, regressOn } from "./regression.js";
import type { Dependence } from "./types.js";

/** A pair's difference in score in each row, with the size of the scores behind it. */
interface Gap {
  readonly names: readonly [first: string, second: string];
  readonly values: Float64Array;
  readonly size: number;
}

type MethodFor = (timeline: Timeline) => TestMethod;
type Tester = (gap: Gap) => { dependsOn?: Dependence; warnings: Warning[] };

/**
 * Giacomini and White's (2006) test of conditional predictive ability, with robust variances: does a pair's difference
 * in score depend on what was known when the forecasts were made?
 */
export function dependenceTests(
  pairs: readonly (readonly [Contender, Contender])[],
  given: NonNullable<CompareOptions["dependsOn"]>,
  rows: Rows,
  methodFor: MethodFor,
): ReturnType<Tester>[] {
  const { timeline, origins } = rows;
  let test: Tester;
  if (given === "last") {
    const earlier = earlierRows(rows);
    test = (gap) => {
      const values = Float64Array.from(earlier, (row) => (row < 0 ? Number.NaN : gap.values[row]));
      return testerOn([{ name: "last", values }], timeline, methodFor)(gap);
    };
  } else {
    const variables = readConditions(given, origins.steps().length);
    const used = variables.map((variable) => ({ ...variable, values: timeline.keep(variable.values) }));
    test = testerOn(used, timeline, methodFor);
  }
  const scores = new Map([...new Set(pairs.flat())].map((one) => [one, one.forecast.byRow()]));
  const scoresOf = (one: Contender): Float64Array => scores.get(one) as Float64Array;
  return pairs.map(([first, second]) =>
    test({
      names: [first.name, second.name],
      values: addScaled(scoresOf(first), -1, scoresOf(second)),
      size: Math.max(first.forecast.size, second.forecast.size),
    }),
  );
}

/** Prepares all that depends on the variables alone, once for every pair. */
function testerOn(variables: readonly Variable[], whole: Timeline, methodFor: MethodFor): Tester {
  const known = rowsWhere(whole.n, (row) => variables.every(({ values }) => !Number.isNaN(values[row])));
  const subject = `the test of dependence on ${quoted(variables)}`;
  const expanded = variables.map((variable) => expand(variable, known));
  const terms = expanded.flatMap((variable) => variable.terms);
  checkLimit("regressors", terms.length);
  checkLimit("values", terms.length * known.length);
  if (known.length < rowsNeeded(terms.length)) {
    const message = `${subject} needs ${rowsNeeded(terms.length)} rows on which that is known, and has ${known.length}`;
    return () => ({ warnings: [warning("test-unavailable", message)] });
  }
  const timeline = partOf(whole, known);
  const { cosines } = methodFor(timeline);
  const regress = (own: Expanded["terms"]): Regressor =>
    regressOn(
      own.map(({ values }) => values),
      timeline,
      cosines,
    );
  const all = regress(terms);
  const alone = expanded.map((variable) => (expanded.length === 1 ? all : regress(variable.terms)));
  const describers = expanded.map((variable, i) => describer(variable, alone[i], timeline, methodFor));

  const warnings: Warning[] = [];
  const leftOut = [...terms.filter((_, j) => !all.kept[j]), ...expanded.filter((one) => one.terms.length === 0)];
  if (leftOut.length > 0) {
    const message = `${subject} leaves out ${quoted(leftOut)}, which is constant or in the span of earlier terms`;
    warnings.push(warning("collinear-regressors", message));
  }
  if (!cosines) warnings.push(warning("test-unavailable", `${subject} has too few times on which that is known`));
  if (all.doubtful) {
    const message = `${subject} rests on a few rows or short stretches of time, so its p-values may be far too small`;
    warnings.push(warning("few-episodes", message));
  }
  return ({ names, values, size }) => {
    const gap = { names, size, values: take(values, known) };
    const dependsOn = {
      n: known.length,
      terms: ["intercept", ...terms.map(({ name }) => name)],
      ...all.fit(gap.values, size),
      ...(all.doubtful && { doubtful: true as const }),
      variables: describers.map((describe) => describe(gap)),
    };
    return { dependsOn, warnings };
  };
}

/** The function that describes a difference against one variable on its own. */
function describer(
  { name, terms, groups }: Expanded,
  regressor: Regressor,
  timeline: Timeline,
  methodFor: MethodFor,
): (gap: Gap) => Dependence["variables"][number] {
  const parts = rowsOfGroups(groups, groups.codes).map((rows) => ({ rows, own: partOf(timeline, rows) }));
  // Each label or bin is tested on its own rows, as a group of a table would be.
  const meanIn = ({ rows, own }: (typeof parts)[number], { values, size }: Gap): TestedEstimate<null> => {
    const [series, method] = [{ losses: own.byTime(take(values, rows)), size }, methodFor(own)];
    return testMean(measureDifference(meanScore(series), meanErrors(method, [series])), method);
  };
  return (gap) => {
    const { coefficients, pValue } = regressor.fit(gap.values, gap.size);
    const test = { name, pValue, ...(regressor.doubtful && { doubtful: true as const }) };
    const means = parts.map((part) => ({ n: part.rows.length, ...meanIn(part, gap) }));
    if (groups.labels)
      return { kind: "labels", ...test, labels: groups.labels.map((label, i) => ({ label, ...means[i] })) };

    const [[intercept, slope], [{ values }]] = [coefficients, terms];
    const [range, at] = [extent(values), -intercept / slope];
    const [betterBelow, betterAbove] = slope > 0 ? gap.names : gap.names.toReversed();
    const shareAbove = values.reduce((count, value) => count + Number(value > at), 0) / values.length;
    const crossing = at > range[0] && at < range[1] ? { at, betterBelow, betterAbove, shareAbove } : null;
    const bins = parts.map(({ rows, own }, i) => ({ x: weightedMean(take(values, rows), own.weights), ...means[i] }));
    return { kind: "number", ...test, intercept, slope, range, crossing, bins };
  };
}

function partOf(timeline: Timeline, rows: Uint32Array): Timeline {
  return rows.length === timeline.n ? timeline : buildTimeline(rows.length, cutLayout(timeline.layout, rows));
}

function quoted(items: readonly { readonly name: string }[]): string {
  return items.map(({ name }) => `"${name}"`).join(", ");
}
