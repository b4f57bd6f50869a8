import type { CellObject, WorkSheet } from "@e965/xlsx";
import { type Grouped, SdiError } from "@sdi/core";
import type { BacktestInput } from "../charts/input.js";
import { methodText, scopeText, signsText, spanText } from "../content/backtests/conventions.js";
import { backtestFindings } from "../content/backtests/findings.js";
import { backtestTerms } from "../content/backtests/guide.js";
import { analysed, backtestTitle, resultsOf } from "../content/backtests/inputs.js";
import { decidingCounts } from "../content/backtests/overview.js";
import {
  exceptionListing,
  lastYearListing,
  scoreListings,
  testListing,
  wholeSampleListing,
} from "../content/backtests/tables.js";
import { formatReading } from "../content/opening.js";
import { groupLabel } from "../group-keys.js";
import type { ReportOptions } from "../html/document.js";
import { isGrouped } from "../kind.js";
import type { TableBlock } from "../table.js";
import { formatCount } from "../text/numbers.js";
import { counted } from "../text/phrases.js";
import { wrap } from "../text/wrap.js";
import { formatWarnings } from "../warnings.js";
import { cellsOf, sheetLimits, sheetOf, textCell, workbookBytes } from "./sheets.js";

type Input = BacktestInput | Grouped<BacktestInput>;
type Analysed = ReturnType<typeof analysed>[number];
type Entry = readonly [label: string, text: string];

/** The writer cannot make a cell wrap, so prose is broken into rows of this many characters. */
const proseWidth = 110;

/**
 * What `backtestReport` says, as the bytes of an xlsx workbook, with every exception and no figures. Numbers are
 * numbers, and nothing in it is a formula.
 *
 * @example writeFileSync("desk.xlsx", backtestWorkbook({ result }, { title: "Rates desk" }))
 */
export function backtestWorkbook(input: Input, options: ReportOptions = {}): Uint8Array {
  const title = options.title ?? backtestTitle(input);
  const groups = analysed(input);
  const tables = (listingsOf: (group: Analysed) => (TableBlock | undefined)[]): WorkSheet | undefined =>
    stacked(groups.flatMap((group) => listingsOf(group).flatMap((listing) => (listing ? [{ group, listing }] : []))));
  const eachForecast = (group: Analysed, listingOf: (i: number) => TableBlock): TableBlock[] =>
    group.result.forecasts.map(({ name }, i) => {
      const listing = listingOf(i);
      return {
        ...listing,
        columns: [{ label: "Forecast", cells: listing.columns[0].cells.map(() => name) }, ...listing.columns],
      };
    });
  const sheets: [string, WorkSheet | undefined][] = [
    ["Summary", prose([["Title", title], ...summary(input, groups)], provenance(options))],
    ["Last 250 days", tables(({ result }) => [lastYearListing(result)])],
    ["Whole sample", tables(({ result }) => [wholeSampleListing(result)])],
    ["Tests", tables((group) => eachForecast(group, (i) => testListing(group.result, group.result.forecasts[i])))],
    ["FZ0 scores", tables(({ result }) => [scoreListings(result)[0]])],
    ["FZ0 differences", tables(({ result }) => [scoreListings(result)[1]])],
    [
      "Exceptions",
      tables((group) => {
        const { alpha, forecasts } = group.result;
        return eachForecast(group, (i) =>
          exceptionListing(forecasts[i], alpha > 0.5 ? "Loss" : "P&L", Number.POSITIVE_INFINITY, "VaR"),
        );
      }),
    ],
    ["Guide", prose(Object.entries(backtestTerms(groups.map(({ result }) => result))), [])],
  ];
  return workbookBytes(
    title,
    sheets.flatMap(([name, sheet]) => (sheet ? [[name, sheet] as const] : [])),
  );
}

function summary(input: Input, groups: readonly Analysed[]): Entry[] {
  const whole = isGrouped(input) ? resultsOf(input) : input.result;
  const labelled = (label: string, texts: readonly string[]): Entry[] => texts.map((text) => [label, text]);
  const failed = isGrouped(whole)
    ? whole.groups.flatMap((group) => ("error" in group ? [`${groupLabel(group.key)}: ${group.error.message}`] : []))
    : [];
  return [
    ...labelled("Data", formatReading(whole)),
    ...labelled("Warning", formatWarnings(whole)),
    ...labelled("Not analysed", failed),
    ...(isGrouped(whole) ? decidingCounts(whole) : []).flatMap(({ caption, items }) => labelled(caption, items)),
    ...groups.flatMap(({ key, result, outcome }): Entry[] => {
      const findings = backtestFindings(result);
      const years = result.forecasts.flatMap(({ name, lastYear }) =>
        lastYear
          ? [
              `${name} is in the ${lastYear.zone} zone, with ${counted(lastYear.hits, "exception")} (${spanText(lastYear.span)}).`,
            ]
          : [],
      );
      return [
        ["", ""],
        ...labelled("Group", isGrouped(input) ? [groupLabel(key)] : []),
        ["Scope", scopeText(result, outcome)],
        ["Conventions", `${signsText(result, outcome)} ${methodText(result)}`],
        ...labelled("Last 250 days", years),
        ...labelled("Findings", [`${findings.caption.replace("Findings at", "At")}:`, ...findings.items]),
      ];
    }),
  ];
}

function provenance({ inputs = [], version, command }: ReportOptions): Entry[] {
  return [
    ...inputs.flatMap(({ name, sha256 }): Entry[] => [
      ["Input", name],
      ["SHA-256", sha256],
    ]),
    ...(version === undefined ? [] : [["Version", `SDI ${version}`] as const]),
    ...(command === undefined ? [] : [["Command", command] as const]),
  ];
}

/** Labels beside their text. That of the `verbatim` ones stays in one cell, to be copied. */
function prose(entries: readonly Entry[], verbatim: readonly Entry[]): WorkSheet {
  const lines = entries.flatMap(([label, text], i) =>
    wrap(text, proseWidth).map((line, j): Entry => [j === 0 && label !== entries[i - 1]?.[0] ? label : "", line]),
  );
  const rows = [...lines, ...(verbatim.length > 0 ? [["", ""], ...verbatim] : [])];
  return sheetOf(rows.map((row) => row.map((text) => (text === "" ? null : textCell(text)))));
}

/** Listings of one kind as one table that can be sorted and filtered, with their groups' keys in front and notes below. */
function stacked(parts: readonly { group: Analysed; listing: TableBlock }[]): WorkSheet | undefined {
  if (parts.length === 0) return undefined;
  const labels = [...new Set(parts.flatMap(({ listing }) => listing.columns.map(({ label }) => label)))];
  const header = [...Object.keys(parts[0].group.key), ...labels];
  const body = parts.flatMap(({ group: { key, time }, listing: { columns } }) => {
    const dates = time?.kind === "date" ? time.values : undefined;
    const byLabel = new Map(columns.map((column) => [column.label, cellsOf(column, dates)]));
    return columns[0].cells.map((_, i): (CellObject | null)[] => [
      ...Object.values(key).map(textCell),
      ...labels.map((label) => byLabel.get(label)?.[i] ?? null),
    ]);
  });
  const notes = [...new Set(parts.flatMap(({ listing }) => listing.notes))].flatMap((note) => wrap(note, proseWidth));
  const rows = [header.map(textCell), ...body, [], ...notes.map((line) => [textCell(line)])];
  if (rows.length > sheetLimits.rows) {
    const [found, most] = [rows.length, sheetLimits.rows].map(formatCount);
    throw new SdiError("too-large", `a sheet of the workbook would have ${found} rows, and can hold ${most}`);
  }
  return sheetOf(rows);
}
