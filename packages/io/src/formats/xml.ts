/** A tag, with the text that follows it up to the next one. */
export interface Tag {
  /** Without its prefix. A closing tag's name starts with a slash. */
  readonly name: string;
  readonly attributes: string;
  readonly text: string;
}

/** The tags of the regular, machine-written XML in a workbook. Declared entities are never expanded. */
export function* tags(xml: string): Generator<Tag> {
  const pattern = /<(\/?)(?:\w{1,40}:)?(\w{1,40})(?![\w:])([^<>"]*(?:"[^<"]*"[^<>"]*){0,100})>([^<]*)/g;
  for (let match = pattern.exec(xml); match; match = pattern.exec(xml)) {
    const empty = match[3].endsWith("/");
    yield { name: match[1] + match[2], attributes: match[3], text: empty ? "" : unescapeXml(match[4]) };
    if (empty) yield { name: `/${match[2]}`, attributes: "", text: "" };
  }
}

/** A function that finds one attribute, under any prefix, in a tag. */
export function attribute(name: string): (tag: Tag) => string | undefined {
  const pattern = new RegExp(`[\\s:]${name} ?= ?(?:"([^"]*)"|'([^']*)')`);
  return (tag) => {
    const match = pattern.exec(tag.attributes);
    return match ? unescapeXml(match[1] ?? match[2]) : undefined;
  };
}

const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

function unescapeXml(text: string): string {
  if (!text.includes("&") && !text.includes("_x")) return text;
  return text.replace(
    /&(lt|gt|amp|quot|apos);|&#(x[\da-fA-F]{1,5}|\d{1,6});|_(x[\da-fA-F]{4})_/g,
    (_, name, code, excel) => (name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code ?? excel}`))),
  );
}
