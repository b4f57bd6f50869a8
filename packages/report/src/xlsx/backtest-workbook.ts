import type { CellObject, WorkSheet } from "@e965/xlsx";
import { type Grouped, SdiError } from "@sdi/core";
import type { BacktestInput } from "../charts/input.js";
import { methodText, scopeText, signsText } from "../content/backtests/conventions.js";
import { analysed, backtestTitle, resultsOf } from "../content/backtests/inputs.js";
import { backtestOutline } from "../content/backtests/outline.js";
import { decidingCounts } from "../content/backtests/overview.js";
import { formatReading } from "../content/opening.js";
import { groupLabel } from "../group-keys.js";
import type { ReportOptions } from "../html/document.js";
import { isGrouped } from "../kind.js";
import { answerText, findingBlocks } from "../outline.js";
import { backtestSections } from "../sections/backtests/list.js";
import type { TableBlock } from "../table.js";
import { formatCount } from "../text/numbers.js";
import { wrap } from "../text/wrap.js";
import { formatWarnings } from "../warnings.js";
import type { Wording } from "../wording.js";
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
  const tables = backtestSections.flatMap((section) => {
    const each = groups.map((group) => ({ group, sheets: section.sheets(group.result) }));
    return Object.keys(each[0]?.sheets ?? {}).flatMap((name) => {
      const parts = each.flatMap(({ group, sheets }) => sheets[name].map((listing) => ({ group, listing })));
      return parts.length > 0 ? [[name, stacked(parts)] as const] : [];
    });
  });
  const terms = backtestSections.flatMap(({ terms }) =>
    groups.flatMap(({ result }) => Object.entries(terms?.(result) ?? {})),
  );
  return workbookBytes(title, [
    ["Summary", prose([["Title", title], ...summary(input, groups, options)], provenance(options))],
    ...tables,
    ["Guide", prose([...new Map(terms)], [])],
  ]);
}

function summary(input: Input, groups: readonly Analysed[], wording: Wording): Entry[] {
  const whole = isGrouped(input) ? resultsOf(input) : input.result;
  const labelled = (label: string, texts: readonly string[]): Entry[] => texts.map((text) => [label, text]);
  const failed = isGrouped(whole)
    ? whole.groups.flatMap((group) => ("error" in group ? [`${groupLabel(group.key)}: ${group.error.message}`] : []))
    : [];
  return [
    ["Answer", answerText(backtestOutline, whole, wording)],
    ...labelled("Data", formatReading(whole)),
    ...labelled("Warning", formatWarnings(whole, wording)),
    ...labelled("Not analysed", failed),
    ...(isGrouped(whole) ? decidingCounts(whole) : []).flatMap(({ caption, items }) => labelled(caption, items)),
    ...groups.flatMap(({ key, result, outcome }): Entry[] => {
      const [findings] = findingBlocks(backtestOutline, result);
      return [
        ["", ""],
        ...labelled("Group", isGrouped(input) ? [groupLabel(key)] : []),
        ["Scope", scopeText(result, outcome)],
        ["Conventions", `${signsText(result, outcome)} ${methodText(result)}`],
        ...labelled("Answer", isGrouped(input) ? [answerText(backtestOutline, result, wording)] : []),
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

/** Tables of one kind as one table that can be sorted and filtered, with their groups' keys in front and notes below. */
function stacked(parts: readonly { group: Analysed; listing: TableBlock }[]): WorkSheet {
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
