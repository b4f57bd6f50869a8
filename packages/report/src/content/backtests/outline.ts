import type { Backtests } from "@sdi/backtests";
import { backtestFigures } from "../../charts/backtest-figures.js";
import type { BacktestInput } from "../../charts/input.js";
import { isGrouped } from "../../kind.js";
import type { Outline } from "../../outline.js";
import type { Context, Section } from "../../sections/section.js";
import type { TableBlock } from "../../table.js";
import { counted } from "../../text/phrases.js";
import { methodText, scopeText, signsText } from "./conventions.js";
import { backtestFindings } from "./findings.js";
import { backtestTerms } from "./guide.js";
import { decidingCounts, overviewListing } from "./overview.js";
import {
  exceptionListing,
  lastYearListing,
  pValueTables,
  scoreListings,
  testListing,
  wholeSampleListing,
} from "./tables.js";

/** Text lists at least the last year's exceptions, up to `most`. The JSON and the reports have the rest. */
const listed = { fewest: 10, most: 50 } as const;
/** The exceptions that a report lists for each forecast: about five printed pages, or half of one in a brief account. */
const reported = { full: 200, brief: 25 } as const;
const figureOrder = ["rolling-hits", "over-time", "cumulative-hits"];

function labelled(label: string, table: TableBlock): TableBlock {
  return { ...table, float: { label } };
}

function outcomeOf(result: Backtests, { outcome }: Context): string {
  return outcome ?? result.outcome ?? "the outcome";
}

function scope(result: Backtests, context: Context): string {
  const outcome = outcomeOf(result, context);
  return `${scopeText(result, outcome)} ${signsText(result, outcome)}`;
}

const sections: readonly Section<Backtests, BacktestInput>[] = [
  {
    title: "Counts",
    tables(result) {
      const lastYear = lastYearListing(result);
      return [
        ...(lastYear ? [labelled("last year", lastYear)] : []),
        labelled("whole sample", wholeSampleListing(result)),
      ];
    },
    figures: (input, canvas) =>
      backtestFigures(input, canvas).sort((a, b) => figureOrder.indexOf(a.name) - figureOrder.indexOf(b.name)),
    terms: (result) => backtestTerms([result]),
  },
  {
    title: "Tests",
    htmlClass: "tests",
    findings: (result) => [...backtestFindings(result).items],
    tables: (result, { format, isBrief }) => [
      ...(format === "html" && !isBrief
        ? fullTests(result)
        : pValueTables(result).map((one) => labelled("backtests", one))),
      ...scoreListings(result).map((table, i) => labelled(i === 0 ? "fz0" : "fz0 differences", table)),
    ],
  },
  {
    title: "Exceptions",
    htmlClass: "long",
    tables: (result, context) =>
      result.forecasts
        .filter(({ hits }) => hits > 0)
        .map((forecast) => {
          const inText = Math.min(listed.most, Math.max(listed.fewest, forecast.lastYear?.hits ?? forecast.hits));
          const most = context.format === "html" ? reported[context.isBrief ? "brief" : "full"] : inText;
          return labelled(`exceptions ${forecast.name}`, exceptionListing(forecast, outcomeOf(result, context), most));
        }),
  },
];

/** Each forecast's tests, with each question named once, and the method under the last table. */
function fullTests(result: Backtests): TableBlock[] {
  return result.forecasts.map((forecast, place) => {
    const table = testListing(result, forecast);
    const [first] = table.columns;
    const cells = first.cells.map((cell, i) => (cell === first.cells[i - 1] ? "" : cell));
    const method = place === result.forecasts.length - 1 ? [methodText(result)] : [];
    return { ...table, columns: table.columns.with(0, { ...first, cells }), notes: [...table.notes, ...method] };
  });
}

export const backtestOutline: Outline<Backtests, BacktestInput> = {
  sections,
  answer: (result) =>
    isGrouped(result) ? [`${counted(result.groups.length, "backtest")}.`] : backtestFindings(result).items.slice(0, 1),
  summary: scope,
  sampleNote: scope,
  findings: (result, items) => ({ ...backtestFindings(result), items }),
  overview(grouped) {
    const groupOfRow = grouped.groups.flatMap((group, i) =>
      "result" in group ? group.result.forecasts.map(() => i) : [],
    );
    return [...decidingCounts(grouped), { ...overviewListing(grouped), groupOfRow }];
  },
  showsEachGroup: () => true,
  hasBriefFigure: false,
  heading: (_, outcome = "the outcome") => ["Backtests", `Value-at-Risk of ${outcome}`],
};
