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

/**
 * The markup of what Plot drew, the same from any DOM. Its style sheet is left out and its colours are
 * spelled out, because drawing programs and PDF converters often ignore CSS.
 */
export function serialize(node: Node, ink: string): string {
  if (node.nodeType === node.TEXT_NODE) return escapeMarkup(node.textContent ?? "");
  const { localName, attributes, childNodes } = node as Element;
  if (localName === "style") return "";
  const kept = [...attributes]
    .filter(({ name }) => !name.startsWith("aria-"))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map(({ name, value }) => [
      name,
      value.replace("currentColor", ink).replace(/-?\d+\.\d{3,}(?:e-\d+)?/g, shortened),
    ]);
  return element(localName, Object.fromEntries(kept), [...childNodes].map((child) => serialize(child, ink)).join(""));
}

function shortened(number: string): string {
  return String(rounded(Number(number)));
}
