// What must be done to the XML of an xlsx workbook so that SheetJS reads it rightly.

const SCHEMAS = "http://schemas.openxmlformats.org";

/** A cell's prefix, attributes and content. Self-closing cells do not match, nor, for speed, the plainest numbers. */
const CELL =
  /<((?:\w{1,40}:)?)c(?!(?: [rs]="\w+"){0,2}(?: t="[ns]")?><v>-?\d+(?:\.\d+)?<)(\s[^<>]*)?(?<!\/)>((?:[^<]*<(?!\/?\1c[\s/>])){0,1000}[^<]*)<\/\1c>/g;
const TYPE = /\st\s?=\s?["'](\w*)["']/;
const VALUE = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)/;
const FORMULA = /<(?:\w+:)?f(?:\s[^<>]*|\/)?>([^<]*)/;

/** The name of a part's outermost element, which tells what the part is. */
export function rootOf(xml: string): string {
  return /<(?:\w+:)?(\w+)[\s/>]/.exec(xml.slice(0, 4096).replace(/<!--[\s\S]*?-->/g, ""))?.[1] ?? "";
}

/** The part with whatever SheetJS would misread in it put in a form that it reads. */
export function mendXlsx(xml: string): string {
  switch (rootOf(xml)) {
    case "worksheet":
      // It makes a cell for each place that a link covers, and knows a cell only by a space after its name.
      return retypeCells(
        withCharacters(xml)
          .replace(/<(?:\w+:)?hyperlink\s[^<>]*>/g, "")
          .replace(/(<(?:\w+:)?c)[\t\r\n]/g, "$1 "),
      );
    case "sst":
      // It misses a string that is written <si/>, and then gives every later cell the wrong text.
      return withCharacters(xml).replace(/<(?:\w+:)?si(?:\s[^<>]*?)?(\/?)>/g, (_, empty) => `<si>${empty && "</si>"}`);
    case "styleSheet":
      // It does not know that the built-in formats 27 to 36 and 50 to 58, of East Asian Excel, are dates as 14 is.
      return xml.replace(/numFmtId="(?:2[7-9]|3[0-6]|5[0-8])"/g, (id) =>
        xml.includes(`<numFmt ${id}`) ? id : 'numFmtId="14"',
      );
    // It insists on two names that a small writer may leave out or shorten.
    case "workbook":
      return xml.replace(/<(?:\w+:)?workbook(?:\s[^<>]*)?>/, `<workbook xmlns="${SCHEMAS}/spreadsheetml/2006/main">`);
    case "Relationships":
      return xml.replace(/Type="[^"]*\/worksheet"/g, `Type="${SCHEMAS}/officeDocument/2006/relationships/worksheet"`);
    default:
      return xml;
  }
}

const CONTENT_TYPES = new Map([
  ["workbook", "sheet.main"],
  ["sst", "sharedStrings"],
  ["styleSheet", "styles"],
]);

/**
 * A list of contents, from each part's path and root. SheetJS goes by the workbook's own list: if that leaves out the
 * styles, dates become numbers, and if it names a part that is absent or odd, nothing is read.
 */
export function listContents(roots: ReadonlyMap<string, string>): string {
  const entries = [...roots].filter(([, root]) => CONTENT_TYPES.has(root));
  const overrides = entries.map(([path, root]) => {
    const type = `application/vnd.openxmlformats-officedocument.spreadsheetml.${CONTENT_TYPES.get(root)}+xml`;
    return `<Override PartName="/${path}" ContentType="${type}"/>`;
  });
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">${overrides.join("")}</Types>`;
}

/** How many cells, rows, strings and merged ranges a part has. Each costs memory, even if it is empty. */
export function countXlsxItems(xml: string): number {
  const item = /<(?:\w{1,40}:)?(?:c|row|si|mergeCell)[\s/>]/g;
  let items = 0;
  while (item.test(xml)) items++;
  return items;
}

/** The text that stands for a formula with no stored result. It is no number and no missing value. */
export function notCalculated(formula: string): string {
  return `=${formula} (not calculated)`;
}

/** SheetJS garbles some characters beyond ASCII if they are written by number, as in &#233;. */
function withCharacters(xml: string): string {
  return xml.replace(/&#(x[\da-f]{1,5}|\d{1,6});/gi, (whole, digits) => {
    const code = Number(`0${digits}`);
    return code < 128 ? whole : String.fromCodePoint(code);
  });
}

/**
 * Retypes as text the cells that SheetJS would misread: it takes a formula with no result for 0 or FALSE and the
 * malformed number 1,5 for 1, forgets errors such as #SPILL!, and drops the offset of an ISO date.
 */
function retypeCells(xml: string): string {
  const pieces: string[] = [];
  let copied = 0;
  for (const match of xml.matchAll(CELL)) {
    const [whole, , attributes = "", content] = match;
    const type = TYPE.exec(attributes)?.[1] ?? "n";
    if (type === "str" || type === "inlineStr") continue;
    const value = VALUE.exec(content)?.[1].trim() ?? "";
    if (value !== "" && (type === "n" ? Number.isFinite(Number(value)) : type === "s" || type === "b")) continue;
    const formula = FORMULA.exec(content)?.[1];
    const text = value || (formula === undefined ? "" : notCalculated(formula));
    pieces.push(xml.slice(copied, match.index), `<c${attributes.replace(TYPE, "")} t="str"><v>${text}</v></c>`);
    copied = match.index + whole.length;
  }
  return pieces.join("") + xml.slice(copied);
}
