import type { Dependence, LabelDependence, NumberDependence } from "@sdi/inference";
import { intervalColumns, pairLabel } from "../content/columns.js";
import { rowsOf } from "../content/estimate-rows.js";
import type { Evidence, Judge } from "../content/evidence.js";
import { judgeOf } from "../content/evidence.js";
import { varianceInFull } from "../content/method.js";
import type { AnyComparison, AnyPair } from "../content/verdicts.js";
import { decidingP, leadingPairs, ranking, rejects, reversed, significance } from "../content/verdicts.js";
import { extent, linearAxis } from "../svg/axis.js";
import type { Canvas, Figure } from "../svg/figure.js";
import { figure } from "../svg/figure.js";
import { forest } from "../svg/forest.js";
import { dots, horizontal, line } from "../svg/marks.js";
import { panels } from "../svg/panels.js";
import { colors } from "../svg/theme.js";
import type { Point } from "../svg/thin-line.js";
import type { TableBlock } from "../table.js";
import { columnsOf, tableOf } from "../table.js";
import { formatNumber, formatPercent, pClause } from "../text/numbers.js";
import { listOf } from "../text/phrases.js";
import type { ComparisonSection } from "./section.js";

const dependenceInFull =
  "The conditional test of Giacomini and White (2006) regresses the difference in score on what was known when the " +
  "forecasts were made, with the robust variances.";
/** Of more labels than this, a finding names those with the widest gaps. */
const mostLabels = 6;
const mostPanels = 6;

type Variable = NumberDependence | LabelDependence;

/** A pair's test, with the pair the way round that its signs are for. */
interface Entry extends Evidence {
  readonly pair: AnyPair;
  readonly test: Dependence;
}

/** When each forecast wins. */
export const dependsOn: ComparisonSection = {
  title: "When each wins",
  isExtra: true,
  answer(result) {
    // The answer is about the best forecast, so it takes the pair that ranks highest.
    const order = ranking(result).map(({ name }) => name);
    const placesOf = ({ pair }: Entry): number[] => [order.indexOf(pair.first), order.indexOf(pair.second)];
    const rankOf = (one: Entry): number => order.length * Math.min(...placesOf(one)) + Math.max(...placesOf(one));
    const [entry] = entriesOf(result).sort((a, b) => rankOf(a) - rankOf(b));
    return entry && finding(entry, judgeOf(result), 1);
  },
  findings: (result) => entriesOf(result).map((entry) => finding(entry, judgeOf(result))),
  tables(result) {
    const entries = entriesOf(result);
    return entries.length > 0 ? [testTable(result, entries), ...labelTables(result, entries)] : [];
  },
  figures({ result }, canvas) {
    const entries = entriesOf(result).slice(0, mostPanels);
    const variables = entries[0]?.test.variables ?? [];
    return variables.flatMap(({ name }, j) => variableFigures(result, entries, name, j, canvas));
  },
  columns: ["label"],
  pairRows({ dependsOn: test }) {
    if (!test) return [];
    const { n, terms, coefficients, pValue, pValueAdjusted, pValueJoint, variables } = test;
    return [
      { quantity: "dependsOn", pValue, pValueAdjusted, n },
      { quantity: "dependsOnJoint", pValue: pValueJoint, n },
      ...terms.map((regressor, j) => ({ quantity: "dependsOnCoefficient", regressor, estimate: coefficients[j], n })),
      ...variables.flatMap((variable) =>
        labelsOf(variable).flatMap((one) =>
          rowsOf("labelDifference", one).map((row) => ({ ...row, regressor: variable.name })),
        ),
      ),
    ];
  },
  method: ({ settings }) => (settings.dependsOn ? [dependenceInFull] : []),
  sources: [["Giacomini and White", 2006, "Tests of conditional predictive ability", "Econometrica 74"]],
};

function entriesOf(result: AnyComparison): Entry[] {
  if (!result.settings.dependsOn) return [];
  const judge = judgeOf(result);
  return leadingPairs(result).flatMap((shown: AnyPair) => {
    const { dependsOn: test } = shown;
    const pair = shown.isReversed ? reversed(shown) : shown;
    return test
      ? [{ ...judge.alone(decidingP(test)), ...(test.doubtful && { support: "untested" as const }), pair, test }]
      : [];
  });
}

function labelsOf(variable: Variable): LabelDependence["labels"] {
  return variable.kind === "labels" ? variable.labels : [];
}

function nameOf({ name }: Pick<Variable, "name">): string {
  return name === "last" ? "the last difference" : name;
}

/** The pattern is told only for the `most` clearest variables whose own test rejects, and only if the test of all does. */
function finding({ pair, test, p, support }: Entry, { size }: Judge, most = test.variables.length): string {
  const gap = `gap between ${pair.first} and ${pair.second}`;
  const all = test.variables.map(nameOf);
  if (support === "untested")
    return `Whether the ${gap} depends on ${listOf(all, "or")} cannot be told from these data.`;
  if (support !== "both")
    return `There is no clear evidence that the ${gap} depends on ${listOf(all, "or")} (${pClause(p, size)}).`;
  const patterns = test.variables
    .filter(({ pValue, doubtful }) => rejects(pValue, size) && !doubtful)
    .sort((a, b) => (a.pValue ?? 1) - (b.pValue ?? 1))
    .slice(0, most)
    .map((variable) => (variable.kind === "number" ? linePattern(pair, variable) : labelPattern(pair, variable)));
  return `The ${gap} depends on ${listOf(all, "or")} (${pClause(p, size)})${patterns.length > 0 ? `: ${patterns.join("; ")}` : ""}.`;
}

function linePattern({ first, second }: AnyPair, variable: NumberDependence): string {
  const { intercept, slope, range, crossing } = variable;
  const [above, below] = slope > 0 ? [second, first] : [first, second];
  if (crossing) {
    const share = `${Math.min(99, Math.max(1, Math.round(100 * crossing.shareAbove)))}% of the rows`;
    const at = Number(crossing.at.toPrecision(Math.abs(crossing.at) > 10 * (range[1] - range[0]) ? 6 : 3));
    return `by the fitted line, ${above} is better when ${nameOf(variable)} is above ${at} (${share}), and ${below} below that`;
  }
  const ahead = intercept + (slope * (range[0] + range[1])) / 2 < 0 ? first : second;
  return `by the fitted line, ${ahead} is better throughout, and more so as ${nameOf(variable)} ${ahead === above ? "rises" : "falls"}`;
}

function labelPattern({ first, second }: AnyPair, { name, labels }: LabelDependence): string {
  const widest = labels.toSorted((a, b) => Math.abs(b.estimate) - Math.abs(a.estimate)).slice(0, mostLabels);
  const gains = widest.map(({ label, estimate }, i) => {
    const who =
      estimate === 0
        ? "neither gains"
        : `${estimate < 0 ? first : second} gains ${formatNumber(Math.abs(estimate), 3)}`;
    return `${who} when ${i === 0 ? name : "it"} is ${label}`;
  });
  return `on average, ${listOf(gains)}${labels.length > mostLabels ? ` (the widest of ${labels.length} gaps)` : ""}`;
}

function testTable(result: AnyComparison, entries: readonly Entry[]): TableBlock {
  const size = significance(result);
  const column = columnsOf(entries.flatMap((entry) => entry.test.terms.map((term, j) => ({ ...entry, term, j }))));
  const columns = [
    column("Pair", ({ pair, j }) => (j === 0 ? pairLabel(pair) : "")),
    column("Term", ({ term }) => term),
    column("Coefficient", ({ test, j }) => test.coefficients[j], "number"),
    column("Rows", ({ test, j }) => (j === 0 ? test.n : ""), "count"),
    { ...column(result.settings.adjust === "holm" ? "Holm p" : "p", ({ p, j }) => (j === 0 ? p : ""), "p"), size },
    { ...column("Joint p", ({ test, j }) => (j === 0 ? test.pValueJoint : ""), "p"), size },
  ];
  const note =
    "p tests that the difference does not depend on the variables, and the joint p that it is zero at all their values.";
  const caption = "The difference in score, first minus second, regressed on what was known";
  return { ...tableOf(caption, columns, [note]), float: { label: "depends on", method: [dependenceInFull] } };
}

function labelTables(result: AnyComparison, entries: readonly Entry[]): TableBlock[] {
  const rows = entries.flatMap(({ pair, test }) =>
    test.variables
      .flatMap((variable) => labelsOf(variable).map((one) => ({ ...one, label: `${variable.name} = ${one.label}` })))
      .map((one, i) => ({ ...one, pair: i === 0 ? pairLabel(pair) : "" })),
  );
  if (rows.length === 0) return [];
  const column = columnsOf(rows);
  const table = tableOf("The difference in score under each label (the p-values are not adjusted for their number)", [
    column("Pair", ({ pair }) => pair),
    column("When", ({ label }) => label),
    column("Rows", ({ n }) => n, "count"),
    ...intervalColumns("Difference", rows, result.settings.level),
    { ...column("p", ({ pValue }) => pValue, "p"), size: significance(result) },
  ]);
  return [{ ...table, float: { label: "by label", method: [varianceInFull(result)] } }];
}

/** The figure of one variable, `depends-on` for the first and then `depends-on-2`, with a panel for each pair. */
function variableFigures(
  result: AnyComparison,
  entries: readonly Entry[],
  name: string,
  place: number,
  canvas: Canvas,
): Figure[] {
  const shown = entries.flatMap(({ pair, test }) =>
    test.variables.filter((one) => one.name === name).map((variable) => ({ title: pairLabel(pair), variable })),
  );
  const numbers = shown.flatMap(({ title, variable }) =>
    variable.kind === "number" && variable.bins.length > 0 ? [{ ...variable, title }] : [],
  );
  const labels = [...new Set(shown.flatMap(({ variable }) => labelsOf(variable).map(({ label }) => label)))];
  if (numbers.length === 0 && labels.length === 0) return [];
  const level = formatPercent(result.settings.level);
  const marks = labels.length > 0 ? "under each label" : "in bins of about equal size, and the fitted line";
  const about = {
    name: place === 0 ? "depends-on" : `depends-on-${place + 1}`,
    title: `The difference against ${nameOf({ name })}`,
    description: `The mean difference in score ${marks}. The bars are ${level} intervals. Below zero, the first forecast is better.`,
  };
  if (labels.length > 0) {
    const columns = shown.map(({ title, variable }) => ({
      title,
      hint: "← first better",
      rows: labels.map((label) =>
        labelsOf(variable)
          .filter((one) => one.label === label)
          .map((one) => ({ ...one, style: { color: colors.accent } })),
      ),
    }));
    const options = { names: labels.map((label) => [label]), xTitle: `Difference in score, by ${name}` };
    return [
      figure(
        about,
        canvas.width,
        columns.flatMap((one) => forest([one], canvas, options)),
      ),
    ];
  }
  const x = linearAxis(extent(numbers.flatMap(({ bins }) => bins.map((bin) => bin.x))), 0.08);
  const fitted = ({ intercept, slope }: NumberDependence): Point[] =>
    x.domain.map((end) => [end, intercept + slope * end]);
  const list = numbers.map((variable) => ({
    title: variable.title,
    marks: [
      horizontal(0),
      line(fitted(variable), { color: colors.alert, width: 1.3, dash: "6 3" }),
      ...variable.bins.map((bin) =>
        line(
          (bin.interval ?? []).map((end) => [bin.x, end]),
          { color: colors.accent, width: 1.2 },
        ),
      ),
      dots(
        variable.bins.map((bin) => [bin.x, bin.estimate]),
        { color: colors.accent, radius: 3 },
      ),
    ],
  }));
  const heights = numbers.flatMap((variable) => [
    ...fitted(variable).map(([, value]) => value),
    ...variable.bins.flatMap(({ estimate, interval }) => [estimate, ...(interval ?? [])]),
  ]);
  const axes = { x, y: linearAxis(extent([0], heights)), xTitle: nameOf({ name }), yTitle: "Difference in score" };
  return [figure(about, canvas.width, [panels(list, canvas, axes)])];
}
