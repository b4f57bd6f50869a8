import { type Backtests, type Exception, type ForecastBacktests, zoneLimits } from "@sdi/backtests";
import type { Column, TableBlock } from "../../table.js";
import { columnsFromRows, columnsOf, tableOf } from "../../table.js";
import { formatCount, formatPercent, formatPValue } from "../../text/numbers.js";
import { counted } from "../../text/phrases.js";
import { methodText, spanText } from "./conventions.js";
import { backtestSize, type Judged, judge, questions } from "./tests.js";

const forecastsInPanel = 5;
const marks: Partial<Record<Judged["verdict"], string>> = { rejected: "*", unreliable: "†" };
const unreliableNote = "With so few exceptions it rejects a correct model too often, so the findings leave it out.";

/** The regulator's numbers. There are none for a sample of under 250 days. */
export function lastYearListing({ alpha, forecasts }: Backtests): TableBlock | undefined {
  const years = forecasts.flatMap(({ name, lastYear }) => (lastYear ? [{ name, ...lastYear }] : []));
  if (years.length === 0) return undefined;
  const column = columnsOf(years);
  const { days, yellow, red } = zoneLimits(alpha);
  const hasCapital = years[0].multiplier !== undefined;
  const hasHistory = years[0].span.firstRow > 0;
  const capital = [
    column("Plus factor", ({ plusFactor }) => plusFactor, "hundredths"),
    column("Multiplier", ({ multiplier }) => multiplier, "hundredths"),
  ];
  const worst = [
    column("Worst year", ({ mostHits }) => mostHits, "count"),
    column("Ending", ({ worstSpan: { lastRow, to } }) => ({
      row: lastRow,
      time: to ?? `row ${formatCount(lastRow + 1)}`,
    })),
  ];
  return {
    kind: "table",
    caption: `The last ${days} days, ${spanText(years[0].span)}`,
    columns: [
      column("Forecast", ({ name }) => name),
      column("Zone", ({ zone }) => zone),
      column("Exceptions", ({ hits }) => hits, "count"),
      ...(hasCapital ? capital : []),
      ...(hasHistory ? worst : []),
    ],
    notes: [
      [
        `Yellow starts at ${counted(yellow, "exception")} and red at ${red}.`,
        hasCapital
          ? "The plus factor is Basel's of 1996, on a base of 3, and the multiplier that of 2019."
          : "Basel's capital factors are for a 99% VaR alone.",
        ...(hasHistory ? [`The worst year is the most exceptions in any ${days} successive days.`] : []),
      ].join(" "),
    ],
  };
}

export function wholeSampleListing({ n, alpha, expectedHits, forecasts }: Backtests): TableBlock {
  const column = columnsOf(forecasts);
  const { days } = zoneLimits(alpha);
  const caveat =
    n < days ? `The regulator counts ${days} days, so this sample is too short for a regulatory zone.` : "";
  return {
    kind: "table",
    caption: `The whole sample of ${counted(n, "day")}`,
    columns: [
      column("Forecast", ({ name }) => name),
      column("Whole-sample zone", ({ basel }) => basel.zone),
      column("Exceptions", ({ hits }) => hits, "count"),
      column("Expected", () => expectedHits, "tenths"),
      column("Rate", ({ hitRate }) => hitRate, "percent"),
    ],
    notes: n === days ? [] : [caveat || "This zone applies Basel's rule to all the days. It is not the regulator's."],
  };
}

/** Each test's p-value, with the forecasts side by side. */
export function pValueTables(result: Backtests): TableBlock[] {
  const panels = Array.from({ length: Math.ceil(result.forecasts.length / forecastsInPanel) }, (_, i) =>
    result.forecasts.slice(i * forecastsInPanel, (i + 1) * forecastsInPanel),
  );
  return panels.map((panel, i) => {
    const judged = panel.map((forecast) => judge(result, forecast));
    const tests = judged.reduce((most, some) => (some.length > most.length ? some : most));
    const rows = tests.map(({ question, name, law }, j) => [
      question === tests[j - 1]?.question ? "" : questions[question],
      name,
      law,
      ...judged.map((own) =>
        own[j] ? formatPValue(own[j].pValue, backtestSize) + (marks[own[j].verdict] ?? " ") : "",
      ),
    ]);
    const labels = ["Question", "Test", "p-value from", ...panel.map(({ name }) => name)];
    const unreliable = judged.flat().some(({ verdict }) => verdict === "unreliable") ? ` † ${unreliableNote}` : "";
    return {
      ...tableOf(`p-values over the whole sample${i > 0 ? ", continued" : ""}`, columnsFromRows(labels, rows, 3)),
      notes: [`* Rejected at the ${formatPercent(backtestSize)} level.${unreliable} ${methodText(result)}`],
    };
  });
}

/** One forecast's tests in full. */
export function testListing(result: Backtests, forecast: ForecastBacktests): TableBlock {
  const tests = judge(result, forecast);
  const column = columnsOf(tests);
  const unreliable = tests.some(({ verdict }) => verdict === "unreliable");
  return {
    kind: "table",
    caption: `Tests of ${forecast.name}, over the whole sample`,
    columns: [
      column("Question", ({ question }) => questions[question]),
      column("Test", ({ name }) => name),
      column("Statistic", ({ statistic }) => statistic, "statistic"),
      column("p-value", ({ pValue }) => pValue, "p"),
      column("From", ({ law }) => law),
      column(`Verdict at ${formatPercent(backtestSize)}`, ({ verdict }) => verdict),
      column("Source", ({ source }) => source),
    ],
    notes: unreliable ? [`Unreliable: ${unreliableNote}`] : [],
  };
}

/** The FZ0 score of each model that has an ES, and the differences between them. */
export function scoreListings({ forecasts, pairs = [] }: Backtests): TableBlock[] {
  const scores = forecasts.flatMap(({ name, shortfall }) => (shortfall ? [{ name, ...shortfall.score }] : []));
  const differences = pairs.map(({ first, second, score }) => ({ name: `${first} less ${second}`, ...score }));
  const estimates = (label: string, rows: typeof scores): Column[] => {
    const column = columnsOf(rows);
    return [
      column(label, ({ name }) => name),
      column("Estimate", ({ estimate }) => estimate, "amount"),
      column("Standard error", ({ standardError }) => standardError, "amount"),
    ];
  };
  const listings: TableBlock[] = [
    {
      kind: "table",
      caption: "FZ0 score of VaR and ES together",
      columns: estimates("Forecast", scores),
      notes: [
        "Patton, Ziegel and Chen (2019). Lower is better. Its level depends on the units, and its differences do not.",
      ],
    },
    {
      kind: "table",
      caption: "Differences in the FZ0 score",
      columns: [...estimates("Pair", differences), columnsOf(differences)("p-value", ({ pValue }) => pValue, "p")],
      notes: ["Two-sided tests by the robust method, not adjusted for the number of pairs."],
    },
  ];
  return listings.filter(({ columns }) => columns[0].cells.length > 0);
}

/**
 * A forecast's latest `most` exceptions, oldest first, with the values as the file has them. The VaR's column is headed
 * by its name, since a printed list runs over pages that repeat the header and not the caption.
 */
export function exceptionListing(
  { name, exceptions }: ForecastBacktests,
  outcome: string,
  most: number,
  valueAtRisk = name,
): TableBlock {
  const shown = exceptions.slice(-most);
  const column = columnsOf<Exception>(shown);
  const when =
    exceptions[0]?.time === undefined
      ? column("Row", ({ index }) => index + 1)
      : column("Date", ({ index, time = "" }) => ({ row: index, time }));
  const isCut = shown.length < exceptions.length;
  return {
    kind: "table",
    caption: isCut
      ? `The latest ${formatCount(most)} of the ${formatCount(exceptions.length)} exceptions of ${name}`
      : `Exceptions of ${name}`,
    columns: [
      when,
      ...(exceptions[0]?.place === undefined ? [] : [column("In the file", ({ place }) => place)]),
      column(outcome, (exception) => exception.outcome, "amount"),
      column(valueAtRisk, ({ forecast }) => forecast, "amount"),
      column("Excess", ({ excess }) => excess, "amount"),
    ],
    notes: [],
  };
}
