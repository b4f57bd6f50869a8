import { read, utils } from "@e965/xlsx";
import { backtest, bankBacktest } from "@sdi/backtests";
import { formatBacktests } from "@sdi/report";
import { backtestFigures, backtestReport } from "@sdi/report/figures";
import { backtestWorkbook } from "@sdi/report/workbook";
import { parse } from "csv-parse/sync";
import { parseHTML } from "linkedom";
import { describe, expect, test } from "vitest";
import { market, shortfallOf } from "../../backtests/test/samples.js";

const says = (...given) => formatBacktests(...given).replace(/\s+/g, " ");
/** 500 days with a loss of 30,000 on the days given, beside a VaR of about 20,000. */
function desk(days, name = "var") {
  const pnl = Array.from({ length: 500 }, (_, t) => (days.includes(t) ? -30_000 : 9000 * Math.sin(t)));
  const forecasts = { [name]: pnl.map((_, t) => 20_000 + (t % 7) * 100) };
  return { result: bankBacktest({ pnl, forecasts }, { confidence: 0.99 }), series: { outcome: pnl, forecasts } };
}
const crisis = [10, 21, 22, 43, 54, 55, 66, 77, 88, 99, 120];
const recent = [260, 301, 345, 400, 420, 490];
const { result, series } = desk([...crisis, ...recent]);
const changed = (tests) => ({ ...result, forecasts: [{ ...result.forecasts[0], ...tests }] });

describe("the text", () => {
  test("leads with the last 250 days, and labels the whole sample's zone", () => {
    const text = says(result);
    expect(text).toMatch(/last 250 days, rows 251 to 500 .* var yellow 6 0.50 1.76 11 row 250 .*Findings/);
    expect(text).toMatch(/Whole-sample zone .* var red 17 5.0 3.40%/);
    expect(text).toContain("491 -30,000 20,000 10,000");
    expect(text).toMatch(/judge calibration only.*under quantile:0.01/);
  });

  test("goes by simulated p-values, and leaves out a test that few hits make unreliable", () => {
    const calm = { statistic: 1, pValue: 0.5 };
    const text = says(
      changed({
        ...{ christoffersen: calm, dqx: calm, nzConditional: calm, independence: calm },
        dq: { statistic: 9, pValue: 0.001, pValueSimulated: 0.2 },
        cc: { statistic: 9, pValue: 0.2, pValueSimulated: 0.01 },
        vqr: { statistic: 99, pValue: 0.001 },
        duration: { shape: null, statistic: null, pValue: null },
      }),
    );
    expect(text).toContain(
      "Their timing: no fault found. Both at once: rejected, by CC. Duration could not be computed.",
    );
    expect(text).toMatch(/CC simulation 0.010\* DQ simulation 0.200 .*VQR χ² 0.001†/);
  });

  test("tells too few from too many, and regular from clustered", () => {
    const text = says(changed({ hits: 1, duration: { shape: 3, statistic: 9, pValue: 0.01 } }));
    expect(text).toMatch(/Their number: too few.*Their timing: not random/);
    expect(says(changed({ duration: { shape: 0.5, statistic: 9, pValue: 0.01 } }))).toContain("timing: clustered");
  });

  test("says which P&L decides, by the last year and not the whole sample", () => {
    const groups = [
      { key: { pnl: "Actual" }, result },
      { key: { pnl: "Hypothetical" }, result: desk([...recent, 270, 280]).result },
    ];
    expect(says({ warnings: [], groups })).toContain(
      "var: Hypothetical decides, with 8 exceptions in the last 250 days, against 6 for Actual. " +
        "The zone is yellow, with a plus factor of 0.75 and a multiplier of 1.88.",
    );
    const failed = { key: { pnl: "Hypothetical" }, error: { code: "too-few-rows", message: "3 rows" } };
    expect(says({ warnings: [], groups: [groups[0], failed] })).toContain("undecided");
  });

  test("as LaTeX is floats that each state the sample", () => {
    const floats = formatBacktests(result, { format: "latex" }).split("\\begin{table}").slice(1);
    expect(floats).toHaveLength(4);
    for (const float of floats) expect(float).toMatch(/\\label\{tab:.*Notes:.*99\\% Value-at-Risk.*500 days/s);
  });
});

describe("with missing days", () => {
  const pnl = series.outcome.with(470, Number.NaN);
  const late = series.forecasts.var.map((x, t) => (t < 100 || t === 480 ? Number.NaN : 2 * x));
  const forecasts = { ...series.forecasts, late };
  const input = { result: bankBacktest({ pnl, forecasts }, { confidence: 0.99 }), series: { outcome: pnl, forecasts } };

  test("the text counts them, and lists each with its cause", () => {
    const text = says(input.result);
    expect(text).toMatch(/^In the last 250 days, var has 7 exceptions \(yellow\) and late has 2 exceptions \(green\)/);
    expect(text).toMatch(/471 n\/a 40,200 n\/a no P&L 481 [-\d,]+ n\/a n\/a no VaR/);
    expect(text).toMatch(/late green 0 4.0 0.00% 398/);
  });

  test("the figures count them too, and hold no NaN", () => {
    const figures = backtestFigures(input).map(({ svg }) => svg);
    expect(figures.join()).not.toContain("NaN");
    expect(figures[0]).toContain("late: 2 exceptions");
    expect(figures[2]).toContain("var ends at 7, and peaks at 11. late ends at 2");
  });

  test("the workbook and the CSV table add their columns after the released ones", () => {
    const { Sheets } = read(backtestWorkbook(input));
    const [header] = utils.sheet_to_json(Sheets["Last 250 days"], { header: 1 });
    expect(header.join()).toBe("Forecast,Zone,Exceptions,Plus factor,Multiplier,Worst year,Ending,Missing,Desk limit");
    expect(utils.sheet_to_json(Sheets.Exceptions).at(-1)).toMatchObject({ Forecast: "late", Cause: "no VaR" });
    const [first, ...rows] = formatBacktests(input.result, { format: "csv" }).trim().split(/\r?\n/);
    expect([first, rows.at(-1)]).toEqual([
      expect.stringMatching(/shape,lastYearMissing,deskLimit,withinDeskLimit$/),
      expect.stringMatching(/,2,12,true$/),
    ]);
  });
});

test("a zone is the regulator's at 99% alone, and at 97.5% the desk's limit is the answer", () => {
  const at = (confidence) => says(bankBacktest({ pnl: series.outcome, forecasts: series.forecasts }, { confidence }));
  expect(at(0.975)).toMatch(/^var has 6 exceptions in the last 250 days. That is within a desk's limit of 30\./);
  for (const confidence of [0.975, 0.95]) expect(at(confidence)).toContain("These zones are not the regulator's");
  expect(at(0.95)).not.toMatch(/zone is (green|yellow|red)|limit/);
});

describe("with Expected Shortfall", () => {
  const { outcome, forecast } = market(4, 3000, 0.025);
  const backtested = (rival) => {
    const forecasts = { rival, truth: forecast };
    const shortfalls = { rival: shortfallOf(rival, 0.025), truth: shortfallOf(forecast, 0.025) };
    return bankBacktest({ pnl: outcome, forecasts, shortfalls }, { confidence: 0.975, simulations: 9 });
  };
  const flat = backtested(forecast.map((_, t) => -3.5 - Math.sin(t) / 99));

  test("the answer says why one model is better", () => {
    const opening =
      "truth scores better on VaR and ES together than rival, by more than chance \\(p < 0.001\\); the gap is mostly in";
    expect(says(flat)).toMatch(new RegExp(`${opening} discrimination \\(p < 0.001\\)`));
    expect(says(backtested(forecast.map((x) => 0.6 * x)))).toMatch(
      new RegExp(`${opening} calibration \\(p < 0.001\\)\\.`),
    );
  });

  test("every format has the parts", () => {
    const { dsc } = flat.pairs[0];
    const rows = parse(formatBacktests(flat, { format: "csv" }), { columns: true });
    expect(rows.find((row) => row.test === "fz0DscDifference")).toMatchObject({
      second: "truth",
      pValue: String(dsc.pValue),
    });
    const [pair] = utils.sheet_to_json(read(backtestWorkbook({ result: flat })).Sheets["FZ0 differences"]);
    expect(pair).toMatchObject({ DSC: dsc.estimate, "DSC p": dsc.pValue });
    for (const format of ["table", "markdown", "latex"])
      expect(says(flat, { format })).toMatch(/MCB.*DSC.*UNC.*rival less truth/);
    expect(backtestReport({ result: flat })).toContain('data-forecast="truth"');
  });
});

test("CSV has a row for each test of ES, its score and their difference", () => {
  const forecast = series.forecasts.var.map((x) => -x);
  const shortfalls = { a: forecast.map((x) => 1.2 * x), b: forecast.map((x) => 1.5 * x) };
  const both = backtest(
    { outcome: series.outcome, forecasts: { a: forecast, b: forecast }, shortfalls },
    { alpha: 0.01, simulations: 9 },
  );
  const rows = parse(formatBacktests(both, { format: "csv" }), { columns: true });
  const row = (key) => rows.find((one) => one.test === key);
  expect(row("z2Student")).toMatchObject({
    pValue: String(both.forecasts[0].shortfall.z2.pValueStudent),
    lastYearZone: "yellow",
  });
  expect(row("fz0Difference")).toMatchObject({
    forecast: "a",
    second: "b",
    statistic: String(both.pairs[0].score.estimate),
  });
});

test("the rolling count ends at the last year's, and peaks at the worst", () => {
  const { svg } = backtestFigures({ result, series }).find(({ name }) => name === "rolling-hits");
  expect(svg).toContain("var ends at 6, and peaks at 11.");
});

describe("the report to file", () => {
  const name = "=HYPERLINK(1)<b>";
  const input = { ...desk([...crisis, ...recent], name), outcome: "+PnL" };
  const options = {
    title: "@Rates <i>",
    command: "sdi backtest x",
    version: "9.9",
    inputs: [{ name: "-a.csv", sha256: "f00d" }],
  };

  test("as a page has its title and its input, and marks the rejections", () => {
    const page = parseHTML(backtestReport(input, options)).document;
    expect(page.querySelector("h1").textContent).toBe("@Rates <i>");
    expect(page.querySelectorAll("b, i")).toHaveLength(0);
    expect(page.body.textContent).toMatch(/-a\.csv.*f00d/);
    const rejected = [...page.querySelectorAll(".rejected")].map((cell) => cell.parentNode.textContent);
    expect(rejected.join()).toContain("Kupiec (1995)");
    expect(page.querySelectorAll(".long tbody tr")).toHaveLength(17);
  });

  test("as a workbook keeps numbers and dates as such, and text as text", () => {
    const values = series.outcome.map((_, t) => Date.UTC(2024, 0, 1 + t));
    const [forecast] = input.result.forecasts;
    const exceptions = forecast.exceptions.map((exception) => ({ ...exception, time: "a day" }));
    const dated = { ...input, result: { ...input.result, forecasts: [{ ...forecast, exceptions }] } };
    const { Sheets } = read(backtestWorkbook({ ...dated, time: { name: "date", kind: "date", values } }, options));
    const rows = (sheet) => utils.sheet_to_json(Sheets[sheet]);
    expect(rows("Last 250 days")[0]).toMatchObject({ Forecast: name, Zone: "yellow", Exceptions: 6, Multiplier: 1.76 });
    expect(rows("Tests")[1]).toMatchObject({ Test: "Kupiec", "p-value": forecast.kupiec.pValue });
    expect(rows("Exceptions")).toHaveLength(17);
    expect(Sheets.Exceptions.B2).toMatchObject({ t: "n", w: "2024-01-11" });
    expect(Sheets.Exceptions.C2).toMatchObject({ t: "n", v: -30_000 });
    const cells = Object.values(Sheets).flatMap(Object.values);
    expect(cells.filter((cell) => cell.f !== undefined)).toEqual([]);
    expect(cells.map((cell) => cell.v)).toEqual(
      expect.arrayContaining(["@Rates <i>", "f00d", "sdi backtest x", "SDI 9.9"]),
    );
  });
});
