import { zipSync } from "fflate";
import { encode } from "./reading.js";

/** A workbook from the XML of each sheet's rows. Style 1 is a date, 2 a number with a unit, 3 a time of day. */
export function workbook(sheets, { properties = "", strings = "", hidden = [], level = 6 } = {}) {
  const names = Object.keys(sheets);
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const sheet = (name, i) =>
    `<sheet name="${name}" ${hidden.includes(name) ? 'state="hidden" ' : ""}sheetId="${i}" r:id="s${i}"/>`;
  const parts = {
    "xl/workbook.xml": `<workbook><workbookPr ${properties}/><sheets>${names.map(sheet).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => relation(`s${i}`, "worksheet", `/xl/${i}.xml`)).join("")}
      ${relation("a", "styles", "styles.xml")}${relation("b", "sharedStrings", "sharedStrings.xml")}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[Red]0.0&quot; days&quot;"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="20"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, i) => [`xl/${i}.xml`, `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, encode(xml)])), { level });
}

/** Rows of numbers, words and cells that are already XML. */
export function rows(...table) {
  const cell = (value) => {
    if (typeof value === "number") return `<c><v>${value}</v></c>`;
    return value.startsWith("<") ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  return table.map((row) => `<row>${row.map(cell).join("")}</row>`).join("");
}
