import { SdiError } from "@sdi/core";
import { findName } from "../find-name.js";
import { type Grid, rowCells } from "../layout/grid.js";
import { gridToContents } from "../layout/grid-to-contents.js";
import { checkSize } from "../size-limits.js";
import type { Contents } from "../table.js";
import { isValue } from "../values/cell-kind.js";
import { list, quote } from "../wording.js";
import { readSheet, type WorkbookContext } from "./xlsx-sheet.js";
import { attribute, type Tag, tags } from "./xml.js";
import type { Archive } from "./zip.js";

interface Sheet {
  readonly name: string;
  readonly hidden: boolean;
  grid(): Promise<Grid>;
}

const WORKBOOK = "xl/workbook.xml";

export function isWorkbook(archive: Archive): boolean {
  return archive.has(WORKBOOK);
}

/** Reads the named sheet, or the only visible one that holds a table. */
export async function readWorkbook(archive: Archive, wanted: string | undefined): Promise<Contents> {
  const sheets = await listSheets(archive);
  const grid = await (wanted === undefined ? onlyTable(sheets) : namedSheet(sheets, String(wanted)).grid());
  return gridToContents(grid, "row");
}

function namedSheet(sheets: readonly Sheet[], wanted: string): Sheet {
  const names = sheets.map(({ name }) => name);
  const numbered = /^\d+$/.test(wanted) && !names.includes(wanted) ? sheets[Number(wanted) - 1] : undefined;
  return numbered ?? sheets[findName(names, wanted, "sheet")];
}

/**
 * A sheet of notes may have a date or two, but not as many rows of values as the shortest series that can be
 * analysed.
 */
async function onlyTable(sheets: readonly Sheet[]): Promise<Grid> {
  let most = 0;
  let found: Grid | undefined;
  let names: string[] = [];
  for (const sheet of sheets.filter(({ hidden }) => !hidden)) {
    const grid = await sheet.grid();
    const rows = grid.lines.subarray(0, 1000).filter((_, row) => rowCells(grid, row).some(isValue)).length;
    const merit = Math.min(rows, 8) + Math.sign(grid.lines.length);
    if (merit > most) [most, found, names] = [merit, grid, []];
    if (merit === most) names.push(quote(sheet.name));
  }
  if (!found) throw new SdiError("unreadable-file", "the workbook is empty");
  if (names.length === 1) return found;
  throw new SdiError("ambiguous-data", `several sheets hold a table (${list(names, 20)}): choose one with --sheet`);
}

async function listSheets(archive: Archive): Promise<Sheet[]> {
  const [id, name, state, target, type] = ["id", "name", "state", "Target", "Type"].map(attribute);
  const [relationId, date1904] = ["Id", "date1904"].map(attribute);
  const relations = named(await readPart(archive, "xl/_rels/workbook.xml.rels"), "Relationship");
  const follow = (relation: Tag | undefined): Promise<string> =>
    readPart(archive, relation && target(relation)?.replace(/^\/|^/, (root) => (root ? "" : "xl/")));
  const partOfType = (kind: string): Promise<string> => follow(relations.find((tag) => type(tag)?.endsWith(kind)));
  const workbook = await readPart(archive, WORKBOOK);
  const context: WorkbookContext = {
    strings: sharedStrings(await partOfType("/sharedStrings")),
    dateStyles: dateStyles(await partOfType("/styles")),
    serialShift: named(workbook, "workbookPr").some((tag) => /^(?:1|true)$/.test(date1904(tag) ?? "")) ? 1462 : 0,
  };
  return named(workbook, "sheet").map((sheet) => ({
    name: name(sheet) ?? "",
    hidden: /hidden/i.test(state(sheet) ?? ""),
    grid: async () => readSheet(await follow(relations.find((tag) => relationId(tag) === id(sheet))), context),
  }));
}

async function readPart(archive: Archive, path: string | undefined): Promise<string> {
  if (path === undefined) return "";
  const entry = archive.get(path);
  if (!entry) throw new SdiError("unreadable-file", `the workbook is damaged: it lacks ${quote(path)}`);
  checkSize("bytes in one document", entry.size);
  return new TextDecoder().decode(await entry.read());
}

function named(xml: string, name: string): Tag[] {
  const found: Tag[] = [];
  for (const tag of tags(xml)) if (tag.name === name) checkSize("sheets", found.push(tag));
  return found;
}

function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let [text, phonetic] = ["", false];
  for (const tag of tags(xml)) {
    if (tag.name === "si") text = "";
    else if (tag.name === "t" && !phonetic) text += tag.text;
    else if (tag.name === "/si") checkSize("cells", strings.push(text.trim()));
    else if (tag.name.endsWith("rPh")) phonetic = tag.name === "rPh";
  }
  return strings;
}

function dateStyles(xml: string): boolean[] {
  const [formatId, formatCode] = ["numFmtId", "formatCode"].map(attribute);
  const codes = new Map<number, string | undefined>();
  const styles: boolean[] = [];
  let section = "";
  for (const tag of tags(xml)) {
    if (/^\/?(?:numFmts|cellXfs)$/.test(tag.name)) section = tag.name;
    const id = Number(formatId(tag));
    if (section === "numFmts" && tag.name === "numFmt") codes.set(id, formatCode(tag));
    if (section === "cellXfs" && tag.name === "xf") styles.push(isDateFormat(id, codes.get(id)));
  }
  return styles;
}

/** The built-in formats have fixed numbers. In the others, quoted, escaped and bracketed parts are no date codes. */
function isDateFormat(id: number, code: string | undefined): boolean {
  if (code === undefined)
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
  const bare = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general/gi, "");
  return /[ymdhs]/i.test(bare) && !/[#?0]/.test(bare.replace(/s[.,]0+/gi, "s"));
}
