import type { Benchmark } from "@sdi/inference";
import type { Claim } from "../content/claims.js";
import { having, names, withP } from "../content/claims.js";
import { intervalColumns, nameColumn, pColumns } from "../content/columns.js";
import { rowsOf } from "../content/estimate-rows.js";
import { judgeOf } from "../content/evidence.js";
import { varianceInFull } from "../content/method.js";
import { dataChanges, referenceName } from "../content/reference.js";
import type { AnyComparison, AnyForecast } from "../content/verdicts.js";
import { hasCrossCheck, hasTests, isDecomposed, ranking } from "../content/verdicts.js";
import type { TableBlock } from "../table.js";
import { tableOf } from "../table.js";
import { formatNumber } from "../text/numbers.js";
import { listOf } from "../text/phrases.js";
import type { ComparisonSection } from "./section.js";
/** What the result is relative to, and how the forecasts score against that. */
export const relative: ComparisonSection = {
  title: "Against what was known",
  describe(result) {
    if (!isDecomposed(result)) return [];
    const { relativeTo, within } = result.settings;
    const name = referenceName(result);
    const meaning = relativeTo
      ? `DSC is relative to ${name}: it is what a forecast knows beyond that${within ? ", within each series" : ""}.`
      : `DSC is relative to ${name}.`;
    const encompassing = `The test of DSC is thus the test of encompassing: does ${name} already hold all that the forecast knows?`;
    return [...dataChanges(result), meaning, ...(relativeTo?.isForecast ? [encompassing] : [])];
  },
  answer: worseThanReference,
  findings: benchmarkFindings,
  tables: benchmarkTables,
  rows(result) {
    const benchmark = benchmarkOf(result);
    return [
      ...rowsOf("benchmarkScore", benchmark?.score),
      ...(benchmark?.forecasts ?? []).flatMap(({ name, difference }) =>
        rowsOf("againstBenchmark", difference).map((row) => ({ forecast: name, ...row })),
      ),
    ];
  },
  method: (result) =>
    isDecomposed(result) && result.settings.relativeTo?.isForecast
      ? ["Relative to another forecast, the test of DSC is the test of encompassing of Chong and Hendry (1986)."]
      : [],
  sources: [
    [
      "Chong and Hendry",
      1986,
      "Econometric evaluation of linear macro-economic models",
      "Review of Economic Studies 53",
    ],
  ],
  terms: (result) => ({
    ...(isDecomposed(result) &&
      result.settings.relativeTo && {
        "Relative to": `Here ${referenceName(result)}, with the best constant correction, takes the place of the best constant.`,
      }),
  }),
};

/** Scores closer than this share of their size differ by rounding alone. */
const rounding = 1e-9;

function benchmarkOf(result: AnyComparison): Benchmark<null> | undefined {
  return isDecomposed(result) ? result.benchmark : undefined;
}

/** The forecasts that score worse than the series given, or else than the constant. This describes the sample. */
function worseThanReference(result: AnyComparison): string | undefined {
  if (!isDecomposed(result) || result.forecasts.length < 2) return undefined;
  const { benchmark, unc } = result;
  const excess = ({ name, score, unc: own = unc }: AnyForecast): number =>
    benchmark
      ? (benchmark.forecasts.find((one) => one.name === name)?.difference.estimate ?? 0)
      : score.estimate - own.estimate;
  const worse = ranking(result).filter((one) => excess(one) > rounding * Math.abs(one.score.estimate));
  if (worse.length === 0) return undefined;
  const all = worse.length === 2 ? "both" : "all";
  const who =
    worse.length === result.forecasts.length
      ? all
      : listOf(
          worse.map(({ name }) => name),
          "and",
          3,
        );
  return `In this sample, ${who} ${worse.length === 1 ? "scores" : "score"} worse than ${referenceName(result)}.`;
}

function benchmarkFindings(result: AnyComparison): string[] {
  const benchmark = benchmarkOf(result);
  if (!benchmark || result.settings.monitor) return [];
  const judge = judgeOf(result);
  const claims = benchmark.forecasts.map(({ name, difference }) => ({
    ...judge.alone(difference.pValue),
    words: name,
    isBetter: difference.estimate < 0,
  }));
  const clause = (own: readonly Claim[], standing: string): string[] => {
    const listed = own.map((claim) => (claims.length <= 3 ? withP(claim, judge.size) : claim.words));
    return own.length > 0 ? [`${names(listed)} ${own.length === 1 ? "scores" : "score"} ${standing}`] : [];
  };
  const clear = having(claims, "both");
  const clauses = [
    ...clause(
      clear.filter(({ isBetter }) => isBetter),
      "better",
    ),
    ...clause(
      clear.filter(({ isBetter }) => !isBetter),
      "worse",
    ),
    ...clause(having(claims, "none"), "neither clearly better nor worse"),
  ];
  const alone = hasCrossCheck(result) ? `, by ${judge.mainTest} alone` : "";
  return clauses.length > 0 ? [`Against ${referenceName(result)}${alone}, ${clauses.join("; ")}.`] : [];
}

function benchmarkTables(result: AnyComparison): TableBlock[] {
  const benchmark = benchmarkOf(result);
  if (!benchmark) return [];
  const judge = judgeOf(result);
  const rows = ranking(result).flatMap(({ name }) => benchmark.forecasts.filter((one) => one.name === name));
  const differences = rows.map(({ difference }) => difference);
  const [estimates, intervals] = intervalColumns("Difference", differences, result.settings.level);
  const tests = pColumns(
    "p",
    differences.map(({ pValue }) => judge.alone(pValue)),
    judge.size,
  );
  const caption = `Each score minus that of ${referenceName(result)}, which is ${formatNumber(benchmark.score.estimate)}`;
  const columns = [nameColumn(rows), estimates, ...(hasTests(result) ? [intervals, ...tests] : [])];
  return [{ ...tableOf(caption, columns), float: { label: "benchmark", method: [varianceInFull(result)] } }];
}
