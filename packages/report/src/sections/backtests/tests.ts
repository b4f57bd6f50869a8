import type { Backtests, ForecastBacktests } from "@sdi/backtests";
import { backtestCaveat, methodText } from "../../content/backtests/conventions.js";
import { forecastFinding } from "../../content/backtests/findings.js";
import { backtestEntries, backtestSize, type Judged, judge, questions } from "../../content/backtests/tests.js";
import { columnsFromRows, columnsOf, type TableBlock, tableOf } from "../../table.js";
import { formatPercent, formatPValue } from "../../text/numbers.js";
import { type BacktestSection, labelled, ofForecast } from "./section.js";

const forecastsInPanel = 5;
const marks: Partial<Record<Judged["verdict"], string>> = { rejected: "*", unreliable: "†" };
const unreliableNote = "With so few exceptions it rejects a correct model too often, so the findings leave it out.";

/** The tests of each VaR and each ES. */
export const tests: BacktestSection = {
  title: "Tests",
  htmlClass: "tests",
  findings: (result) => result.forecasts.map((forecast) => forecastFinding(result, forecast)),
  tables: (result, { format, isBrief }) =>
    format === "html" && !isBrief ? fullTests(result) : pValueTables(result).map((one) => labelled("backtests", one)),
  sheets: (result) => ({
    Tests: result.forecasts.map((forecast) => ofForecast(forecast.name, testTable(result, forecast))),
  }),
  rows: (forecast) => backtestEntries.flatMap(({ key, of }) => (of(forecast) ? [{ test: key, ...of(forecast) }] : [])),
  terms,
};

/** Each test's p-value, with the forecasts side by side. */
function pValueTables(result: Backtests): TableBlock[] {
  const panels = Array.from({ length: Math.ceil(result.forecasts.length / forecastsInPanel) }, (_, i) =>
    result.forecasts.slice(i * forecastsInPanel, (i + 1) * forecastsInPanel),
  );
  return panels.map((panel, i) => {
    const judged = panel.map((forecast) => judge(result, forecast));
    const tests = judged.reduce((most, some) => (some.length > most.length ? some : most));
    // A model with more days may have a large-sample p-value where another has a simulated one.
    const lawsOf = (j: number): string => [...new Set(judged.flatMap((own) => own[j]?.law ?? []))].join(", ");
    const rows = tests.map(({ question, name }, j) => [
      question === tests[j - 1]?.question ? "" : questions[question],
      name,
      lawsOf(j),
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
function testTable(result: Backtests, forecast: ForecastBacktests): TableBlock {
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

/** Each forecast's tests, with each question named once, and the method under the last table. */
function fullTests(result: Backtests): TableBlock[] {
  return result.forecasts.map((forecast, place) => {
    const table = testTable(result, forecast);
    const [first] = table.columns;
    const cells = first.cells.map((cell, i) => (cell === first.cells[i - 1] ? "" : cell));
    const method = place === result.forecasts.length - 1 ? [methodText(result)] : [];
    return { ...table, columns: table.columns.with(0, { ...first, cells }), notes: [...table.notes, ...method] };
  });
}

function terms({ pairs }: Backtests): Record<string, string> {
  const shortfall = {
    [questions.shortfall]:
      "Z2 sets the losses on the days of exceptions against the ES, so too many exceptions also make it reject. It " +
      "is ranked among samples of normal returns, and of Student's t with 3 degrees of freedom. Residuals asks only " +
      "whether those losses are beyond the ES on average. Calibration tests VaR and ES together, on both sides.",
  };
  return {
    [questions.number]:
      "UC and Kupiec are two-sided tests of the rate, and UC allows for dependence over time. Basel and NZ are " +
      "one-sided, against too many exceptions.",
    [questions.timing]:
      "Independence asks whether an exception changes the chance of one the next day, and Duration whether the " +
      "spells between them have a memory. A wrong rate alone does not make their simulated p-values reject.",
    [questions.joint]:
      "These reject a wrong rate, or exceptions that can be predicted: from the day before (Christoffersen, CC), " +
      "from several days (DQ), or from the VaR itself (DQX, NZ conditional, VQR).",
    ...(pairs && shortfall),
    "p-values":
      "The tests of one question overlap, so they are not votes. A small p-value is evidence against the model. A " +
      "large one is not evidence for it: the sample may be too short to tell. A simulated p-value is the statistic's " +
      "rank among those of a correct model, with ties counted against rejection.",
    "Which is better?": `${backtestCaveat}.`,
  };
}
