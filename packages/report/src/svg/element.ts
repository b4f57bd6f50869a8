import { escapeMarkup } from "../text/escape-markup.js";

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** A coordinate to a tenth of a pixel. */
export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

/** An SVG element as text. `content` is markup; the attributes are escaped, and numbers are taken as pixels. */
export function element(tag: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).map(([name, value]) => {
    if (value === undefined) return "";
    return ` ${name}="${typeof value === "number" ? rounded(value) : escapeMarkup(value)}"`;
  });
  return `<${tag}${written.join("")}${content === "" ? "/>" : `>${content}</${tag}>`}`;
}

export function translated(x: number, y: number, content: string): string {
  return element("g", { transform: `translate(${rounded(x)},${rounded(y)})` }, content);
}
