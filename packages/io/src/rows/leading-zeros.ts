import { warning } from "@sdi/core";
import type { Cell, Column, Table } from "../table.js";
import { sampleCells } from "../values/sample.js";
import { quote } from "../wording.js";
import type { NamedTable } from "./named-table.js";
import { alignColumns } from "./stack.js";

/** A whole number, with its leading zeros apart. pandas adds ".0" to those of a column with gaps. */
const CODE = /^(0*)(\d+)(?:\.0)?$/;

/**
 * Gives back the leading zeros that a code lost in some of the files, so that `1` there meets `01` here. A column is
 * left as it is if one file has both, since the zeros then tell two things apart.
 */
export function restoreZeros(files: readonly NamedTable[]): NamedTable[] {
  const tables = files.map(({ table }) => table);
  for (const { name, parts } of alignColumns(tables)) {
    if (parts.filter(Boolean).length < 2 || !parts.some((part, i) => part && hasZeros(tables[i], part))) continue;
    const codes = parts.map((part, i) => (part ? codesIn(tables[i], part) : new Map<Cell, Code>()));
    const longest = longestForms(codes);
    let warned = false;
    for (const [i, part] of parts.entries()) {
      const short = [...codes[i]].filter(([, { number, digits }]) => (longest?.get(number) ?? digits) !== digits);
      if (!part || short.length === 0) continue;
      const restored = new Map(short.map(([cell, { number }]) => [cell, longest?.get(number)]));
      const column: Column = { ...part, cell: (row) => restored.get(part.cell(row)) ?? part.cell(row) };
      const [[from, to = ""]] = restored;
      const message = `column ${quote(name)} lacks leading zeros in ${files[i].name}, so ${quote(from)} is matched with ${quote(to)}, and so on`;
      const warnings = [...tables[i].warnings, ...(warned ? [] : [warning("keys-matched", message)])];
      tables[i] = { ...tables[i], columns: tables[i].columns.map((own) => (own === part ? column : own)), warnings };
      warned = true;
    }
  }
  return files.map(({ name }, i) => ({ name, table: tables[i] }));
}

/** Whether some code has a leading zero. Only a column that seems to hold codes as text is searched. */
function hasZeros(table: Table, column: Column): boolean {
  const texts = sampleCells(table, column).filter((cell) => typeof cell === "string");
  if (!texts.some((text) => CODE.test(text)) || texts.some((text) => /^-?\d+\.\d*[1-9]/.test(text))) return false;
  return table.lines.some((_, row) => /^0\d+$/.test(String(column.cell(row))));
}

/** A cell's digits, with and without their leading zeros. */
interface Code {
  readonly digits: string;
  readonly number: string;
}

function codesIn({ lines }: Table, column: Column): Map<Cell, Code> {
  const codes = new Map<Cell, Code>();
  for (let row = 0; row < lines.length; row++) {
    const cell = column.cell(row);
    const match = codes.has(cell) ? undefined : CODE.exec(String(cell));
    if (match) codes.set(cell, { digits: match[1] + match[2], number: match[2] });
  }
  return codes;
}

/** Each number's longest form in any file, or `undefined` if one file writes a number in two ways. */
function longestForms(files: readonly Map<Cell, Code>[]): Map<string, string> | undefined {
  const longest = new Map<string, string>();
  for (const codes of files) {
    const own = new Map<string, string>();
    for (const { digits, number } of codes.values()) {
      if ((own.get(number) ?? digits) !== digits) return undefined;
      own.set(number, digits);
      if (digits.length > (longest.get(number) ?? number).length) longest.set(number, digits);
    }
  }
  return longest;
}
