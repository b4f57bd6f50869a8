// The regular, machine-written XML of an xlsx workbook, read as it is unpacked. Declared entities are never expanded.
import { SdiError } from "@sdi/core";
import { utf16Kind } from "../encoding.js";
import type { Entry } from "../zip.js";

/** Gets each tag's name without its prefix ("/c" for a closing tag), and the text that follows it up to the next. */
type Visit = (name: string, attributes: string, text: string) => void;

/** Reads what it can from a position on, faster than tag by tag, and gives the position at which it stopped. */
type Shortcut = (xml: string, at: number) => number;

const TAG = /<(\/?)(?:\w{1,40}:)?(\w{1,40})(?![\w:])([^<>"]*(?:"[^<"]*"[^<>"]*){0,100})>([^<]*)/g;
/** Literal text, a comment or a declaration, each with its end if that has been unpacked yet. */
const ASIDE = /<!\[CDATA\[([\s\S]*?)(\]\]>|$)|<!--[\s\S]*?(-->|$)|<![A-Z][^<>]*(>)/g;
/** Far more than any tag or text needs: a cell holds at most 32,767 characters. */
const LONGEST_ITEM = 2 ** 24;

/** Visits the tags of a part. Only a small piece of it is in memory at a time. */
export async function readXml(entry: Entry, visit: Visit, shortcut?: Shortcut): Promise<void> {
  let decoder: TextDecoder | undefined;
  let [xml, leftOver] = ["", 0];
  await entry.stream((bytes) => {
    decoder ??= new TextDecoder(utf16Kind(bytes));
    xml += decoder.decode(bytes, { stream: true });
    // Waiting until the text has doubled keeps a long item from being searched again for each piece.
    if (xml.length < 2 * leftOver) return;
    if (xml.includes("<!")) xml = xml.replace(ASIDE, withoutAside);
    // A tag's text is whole only once another tag has begun.
    const unfinished = xml.indexOf("<!");
    const end = Math.max(0, xml.lastIndexOf("<", (unfinished < 0 ? xml.length - 1 : unfinished) - 1));
    visitTags(xml.slice(0, end), visit, shortcut);
    xml = xml.slice(end);
    leftOver = xml.length;
    if (leftOver > LONGEST_ITEM) throw new SdiError("unreadable-file", "the workbook is damaged: a text has no end");
  });
  visitTags(xml.replace(ASIDE, withoutAside), visit, shortcut);
}

function withoutAside(whole: string, literal = "", ...ends: unknown[]): string {
  return ends.slice(0, 3).some(Boolean) ? literal.replaceAll("&", "&amp;").replaceAll("<", "&lt;") : whole;
}

function visitTags(xml: string, visit: Visit, shortcut?: Shortcut): void {
  for (let at = 0; ; ) {
    TAG.lastIndex = shortcut ? shortcut(xml, at) : at;
    const match = TAG.exec(xml);
    if (!match) return;
    at = TAG.lastIndex;
    const isEmpty = match[3].endsWith("/");
    visit(match[1] + match[2], match[3], isEmpty ? "" : unescapeXml(match[4]));
    if (isEmpty) visit(`/${match[2]}`, "", "");
  }
}

/** A function that finds one attribute, under any prefix, among those of a tag. */
export function attribute(name: string): (attributes: string) => string | undefined {
  const pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
  return (attributes) => {
    const match = pattern.exec(attributes);
    return match ? unescapeXml(match[1] ?? match[2]) : undefined;
  };
}

const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** Beside XML's own escapes, Excel writes a control character as _x000D_. */
function unescapeXml(text: string): string {
  if (!text.includes("&") && !text.includes("_x")) return text;
  return text.replace(
    /&(lt|gt|amp|quot|apos);|&#(x0*[\da-fA-F]{1,5}|0*\d{1,6});|_(x[\da-fA-F]{4})_/g,
    (_, name, code, excel) => (name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code ?? excel}`))),
  );
}

/** A copy of a text that is to be kept. V8 would otherwise keep with it the whole piece that it was cut from. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}
