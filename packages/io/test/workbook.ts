import { zipSync } from "fflate";
import { encode } from "./reading.js";

const SCHEMAS = "http://schemas.openxmlformats.org";
const XMLNS = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;

/**
 * An xlsx workbook from the XML of each sheet's rows. Style 1 is a date, 2 a number with a unit, 3 a time of day,
 * 4 a duration and 5 a Japanese date.
 */
export const workbook = (sheets, options = {}) => zip(workbookParts(sheets, options));

export function workbookParts(
  sheets,
  { properties = "", calculation = "", strings = "", hidden = [], merges = [] } = {},
) {
  const names = Object.keys(sheets);
  const relation = (_, i) =>
    `<Relationship Id="s${i}" Type="${SCHEMAS}/officeDocument/2006/relationships/worksheet" Target="/xl/${i}.xml"/>`;
  const override = (part) =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${part}+xml"/>`;
  const sheet = (name, i) =>
    `<sheet name="${name}" ${hidden.includes(name) ? 'state="hidden" ' : ""}sheetId="${i}" r:id="s${i}"/>`;
  const merged = `<mergeCells>${merges.map((range) => `<mergeCell ref="${range}"/>`).join("")}</mergeCells>`;
  return {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types">${override("styles")}${override("sharedStrings")}</Types>`,
    "xl/workbook.xml": `<workbook ${XMLNS}><workbookPr ${properties}/><sheets>${names.map(sheet).join("")}</sheets><calcPr ${calculation}/></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map(relation).join("")}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[Red]0.0&quot; days&quot;"/></numFmts>
      <cellXfs>${[0, 14, 164, 20, 46, 31].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, i) => [`xl/${i}.xml`, `<worksheet><sheetData>${sheets[name]}</sheetData>${merged}</worksheet>`]),
    ),
  };
}

/** An ods workbook from the XML of its rows. */
export function openDocument(xml) {
  const content = `<office:spreadsheet><table:table table:name="Data">${xml}</table:table></office:spreadsheet>`;
  return zip({ "META-INF/manifest.xml": "", "styles.xml": "", "content.xml": content });
}

export const zip = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, encode(text)])));

/** Rows of numbers, words and cells that are already XML. */
export function rows(...table) {
  const cell = (value) => {
    if (typeof value === "number") return `<c><v>${value}</v></c>`;
    return value.startsWith("<") ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  return table.map((row) => `<row>${row.map(cell).join("")}</row>`).join("");
}
