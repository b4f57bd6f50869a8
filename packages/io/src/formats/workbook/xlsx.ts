import { SdiError } from "@sdi/core";
import { checkSize } from "../../size-limits.js";
import { quote } from "../../wording.js";
import type { Archive, Entry } from "../zip.js";
import { type Shown, shownAs } from "./sheet-cell.js";
import type { Sheet } from "./sheet-cells.js";
import { readSheet, type Shared } from "./xlsx-sheet.js";
import { attribute, detached, readXml } from "./xml.js";

const [nameOf, stateOf, sheetId, relationId, targetOf, typeOf] = ["name", "state", "id", "Id", "Target", "Type"].map(
  attribute,
);

/** The sheets of an xlsx workbook, or `undefined` if the archive is a workbook of another kind. */
export async function xlsxSheets(archive: Archive): Promise<Sheet[] | undefined> {
  // Paths ignore case.
  const parts = new Map(Array.from(archive, ([path, entry]) => [resolve("", path), entry]));
  const main = (await tagsOf(parts.get("_rels/.rels"), /^Relationship$/)).find((tag) =>
    typeOf(tag)?.endsWith("/officeDocument"),
  );
  const path = resolve("", targetOf(main ?? "") ?? "xl/workbook.xml");
  if (!path.endsWith(".xml") || !parts.has(path)) return undefined;
  checkSize(
    "bytes in an xlsx workbook",
    [...archive.values()].reduce((sum, { size }) => sum + size, 0),
  );
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const relations = await tagsOf(parts.get(`${folder}_rels/${path.slice(folder.length)}.rels`), /^Relationship$/);
  // A small writer may leave a part out of the list, and put it in its usual place.
  const find = (test: (relation: string) => boolean, usual: string): Entry | undefined =>
    parts.get(resolve(folder, targetOf(relations.find(test) ?? "") ?? usual));
  const ofType = (type: string): Entry | undefined =>
    find((tag) => typeOf(tag)?.endsWith(`/${type}`) === true, `${type}.xml`);
  const settings = (await tagsOf(parts.get(path), /^(?:workbookPr|calcPr)$/)).join(" ");
  const isSet = (name: string): boolean => /^(?:1|true)$/i.test(attribute(name)(settings) ?? "");
  const shared: Shared = {
    strings: await readStrings(ofType("sharedStrings")),
    styles: await readStyles(ofType("styles")),
    from1904: isSet("date1904"),
    asksForCalculation: isSet("fullCalcOnLoad"),
  };
  return (await tagsOf(parts.get(path), /^sheet$/)).map((sheet, i) => {
    const name = nameOf(sheet) ?? "";
    const grid: Sheet["grid"] = () => {
      const entry = find((tag) => relationId(tag) === sheetId(sheet), `worksheets/sheet${i + 1}.xml`);
      if (entry) return readSheet(entry, shared);
      throw new SdiError("unreadable-file", `the workbook is damaged: it lacks sheet ${quote(name)}`);
    };
    return { name, hidden: /hidden/i.test(stateOf(sheet) ?? ""), grid };
  });
}

/** A path from the root of the archive, in lower case. */
function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith("/") ? target : folder + target).toLowerCase().split(/[\\/]/)) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

/** The attributes of each tag with such a name. */
async function tagsOf(entry: Entry | undefined, wanted: RegExp): Promise<string[]> {
  const found: string[] = [];
  if (!entry) return found;
  await readXml(entry, (name, attributes) => {
    if (wanted.test(name)) checkSize("sheets", found.push(attributes));
  });
  return found;
}

async function readStrings(entry: Entry | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (!entry) return strings;
  checkSize("bytes in one document", entry.size);
  let [value, isPhonetic] = ["", false];
  await readXml(entry, (name, _, text) => {
    if (name === "si") value = "";
    else if (name === "t" && !isPhonetic) value += text;
    else if (name === "/si") checkSize("cells", strings.push(detached(value.trim())));
    else if (name.endsWith("rPh")) isPhonetic = name === "rPh";
  });
  return strings;
}

async function readStyles(entry: Entry | undefined): Promise<Shown[]> {
  const styles: Shown[] = [];
  if (!entry) return styles;
  checkSize("bytes in one document", entry.size);
  const [formatId, formatCode] = ["numFmtId", "formatCode"].map(attribute);
  const own = new Map<number, Shown>();
  let section = "";
  await readXml(entry, (name, attributes) => {
    if (/^\/?(?:numFmts|cellXfs)$/.test(name)) section = name;
    const id = Number(formatId(attributes));
    if (section === "numFmts" && name === "numFmt") own.set(id, shownAs(formatCode(attributes) ?? ""));
    if (section === "cellXfs" && name === "xf") styles.push(own.get(id) ?? builtIn(id));
  });
  return styles;
}

/** The formats that have fixed numbers (ECMA-376, 18.8.30). Those from 27 and from 50 are East Asian, and from 71 Thai. */
function builtIn(id: number): Shown {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (id === 46 || id === 79) return "duration";
  if (within(18, 21) || within(45, 47)) return "clock";
  return within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81) ? "date" : "number";
}
