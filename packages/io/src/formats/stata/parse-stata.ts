// The layout of a .dta file, as Stata's "help dta" gives it. From format 117 on, tags stand between the sections.
import { SdiError } from "@sdi/core";
import { checkShape } from "../../size-limits.js";
import type { Cell } from "../../table.js";
import { Cursor } from "./cursor.js";

export interface Variable {
  readonly name: string;
  /** How Stata shows it, which is what makes a number a date. */
  readonly format: string;
  readonly labels: ReadonlyMap<Cell, string> | undefined;
  readonly value: (row: number) => Cell;
}

/** The lengths in bytes of the fields that differ between formats. */
const SIZES = {
  114: { type: 1, name: 33, format: 49, label: 81, rows: 4, variableInReference: 0 },
  115: { type: 1, name: 33, format: 49, label: 81, rows: 4, variableInReference: 0 },
  117: { type: 2, name: 33, format: 49, label: 81, rows: 4, variableInReference: 4 },
  118: { type: 2, name: 129, format: 57, label: 321, rows: 8, variableInReference: 2 },
} as const;
type Sizes = (typeof SIZES)[keyof typeof SIZES];

/** The types of numbers, by their codes before and after format 117. From `missing` up, values are `.` and `.a` to `.z`. */
const NUMBERS = [
  { codes: [251, 65_530], width: 1, get: "getInt8", missing: 101 },
  { codes: [252, 65_529], width: 2, get: "getInt16", missing: 32_741 },
  { codes: [253, 65_528], width: 4, get: "getInt32", missing: 2_147_483_621 },
  { codes: [254, 65_527], width: 4, get: "getFloat32", missing: 2 ** 127 },
  { codes: [255, 65_526], width: 8, get: "getFloat64", missing: 2 ** 1023 },
] as const;
/** A cell of this type refers to a long text after the data. Any other code is the width of a text. */
const LONG_TEXT = 32_768;

/** The variables of a Stata file. Their cells are decoded when they are asked for. */
export function parseStata(bytes: Uint8Array): { rows: number; variables: Variable[] } {
  const file = new Cursor(bytes);
  const tagged = file.accept("<stata_dta><header><release>");
  const expect = (tags: string): void => {
    if (tagged && !file.accept(tags)) throw new Error(`it lacks ${tags}`);
  };
  const { size, count, rows } = readHeader(file, tagged, expect);
  const each = <T>(section: string, read: () => T, length = count): T[] => {
    expect(`<${section}>`);
    const items = Array.from({ length }, read);
    expect(`</${section}>`);
    return items;
  };
  if (tagged) each("map", () => file.skip(8), 14);
  const types = each("variable_types", () => file.unsigned(size.type));
  const names = each("varnames", () => file.text(size.name));
  each("sortlist", () => file.skip(2), count + 1);
  const formats = each("formats", () => file.text(size.format));
  const labelNames = each("value_label_names", () => file.text(size.name));
  each("variable_labels", () => file.skip(size.label));
  expect("<characteristics>");
  while (tagged ? file.accept("<ch>") : !file.accept("\0\0\0\0\0") && file.skip(1)) {
    file.skip(file.unsigned(4));
    expect("</ch>");
  }
  expect("</characteristics><data>");
  const numbers = types.map((type) => NUMBERS.find(({ codes }) => codes[Number(tagged)] === type));
  const widths = types.map((type, j) => numbers[j]?.width ?? (type === LONG_TEXT ? 8 : type));
  const rowWidth = widths.reduce((sum, width) => sum + width, 0);
  let next = file.skip(rows * rowWidth);
  expect("</data><strls>");
  const longTexts = tagged ? readLongTexts(file, size) : undefined;
  expect("</strls><value_labels>");
  const labels = new Map<string, Map<Cell, string>>();
  while (tagged ? file.accept("<lbl>") : file.at < bytes.length) {
    labels.set(...readLabels(file, size));
    expect("</lbl>");
  }
  expect("</value_labels></stata_dta>");

  const variables = names.map((name, j): Variable => {
    const [first, number, split] = [next, numbers[j], size.variableInReference];
    next += widths[j];
    const value = (row: number): Cell => {
      const at = first + row * rowWidth;
      if (number) {
        const stored = file.view[number.get](at, file.littleEndian);
        return stored < number.missing ? stored : Number.NaN;
      }
      if (types[j] !== LONG_TEXT) return file.text(widths[j], at);
      return longTexts?.get(`${file.unsigned(split, at)} ${file.unsigned(8 - split, at + split)}`) ?? "";
    };
    return { name, format: number ? formats[j] : "", labels: labels.get(labelNames[j]), value };
  });
  return { rows, variables };
}

function readHeader(
  file: Cursor,
  tagged: boolean,
  expect: (tags: string) => void,
): { size: Sizes; count: number; rows: number } {
  const release = tagged ? Number(file.text(3)) : file.unsigned(1);
  if (!(release in SIZES)) {
    const advice = "only 114 to 118 are read: write it again with saveold, or with export delimited";
    throw new SdiError("unreadable-file", `the file is a Stata file of format ${release}, and ${advice}`);
  }
  const size = SIZES[release as keyof typeof SIZES];
  expect("</release><byteorder>");
  file.littleEndian = ["LSF", "\x02\x01"].includes(file.text(3));
  expect("</byteorder><K>");
  const count = file.unsigned(2);
  expect("</K><N>");
  const rows = file.unsigned(size.rows);
  checkShape(rows, count);
  // The data set's label and the time at which it was saved.
  expect("</N><label>");
  file.skip(tagged ? file.unsigned(release >= 118 ? 2 : 1) : size.label);
  expect("</label><timestamp>");
  file.skip(tagged ? file.unsigned(1) : 18);
  expect("</timestamp></header>");
  return { size, count, rows };
}

/** Each long text under the numbers of the variable and the row that first had it. */
function readLongTexts(file: Cursor, size: Sizes): Map<string, string> {
  const texts = new Map<string, string>();
  while (file.accept("GSO")) {
    const key = `${file.unsigned(4)} ${file.unsigned(size.rows)}`;
    file.skip(1);
    texts.set(key, file.text(file.unsigned(4)));
  }
  return texts;
}

/** A named set of value labels: the offset of each text, then each code, then the texts. */
function readLabels(file: Cursor, size: Sizes): [string, Map<Cell, string>] {
  file.skip(4);
  const name = file.text(size.name);
  file.skip(3);
  const [count, length] = [file.unsigned(4), file.unsigned(4)];
  const [offsets, codes, texts] = [file.skip(4 * count), file.skip(4 * count), file.skip(length)];
  const labels = new Map<Cell, string>();
  for (let i = 0; i < count; i++) {
    const offset = file.unsigned(4, offsets + 4 * i);
    labels.set(file.view.getInt32(codes + 4 * i, file.littleEndian), file.text(length - offset, texts + offset));
  }
  return [name, labels];
}
