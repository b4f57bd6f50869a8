import { SdiError } from "@sdi/core";
import { escapeMarkup } from "../text/escape-markup.js";
import { element, translated } from "./element.js";
import { colors, figureClass, fontFamily, fontSize } from "./theme.js";

export interface Figure {
  /** A file name without its extension, such as `mcb-dsc`. */
  readonly name: string;
  readonly title: string;
  /** A caption that says what is drawn and how to read it. */
  readonly description: string;
  /** A standalone SVG file, with the title and description as its text alternative. */
  readonly svg: string;
}

export interface FigureOptions {
  /** @deprecated Figures are drawn without a DOM, and this is ignored. */
  readonly document?: Document;
  /** In pixels, from 300 to 4000. Default 640. */
  readonly width?: number | undefined;
}

/** The options of a figure, checked. */
export interface Canvas {
  readonly width: number;
  /** What the MCB–DSC plot should keep within. */
  readonly height?: number | undefined;
  /** Whether it stands among the other figures, where one that adds little is left out. */
  readonly isInReport?: boolean;
}

/** Markup with its top left corner at the origin. */
export interface Drawing {
  readonly markup: string;
  readonly height: number;
}

export function canvasOf({ width = 640 }: FigureOptions = {}): Canvas {
  if (!(width >= 300 && width <= 4000)) {
    throw new SdiError("invalid-option", `width must be between 300 and 4000 pixels, got ${width}`);
  }
  return { width: Math.round(width) };
}

/** Drawings one under the other. */
function stacked(drawings: readonly Drawing[]): Drawing {
  let height = 0;
  let markup = "";
  for (const drawing of drawings) {
    markup += translated(0, height, drawing.markup);
    height += drawing.height;
  }
  return { markup, height };
}

/** A finished figure. `values` are said in its text alternative only, for readers who cannot see them. */
export function figure(
  { values, ...about }: Omit<Figure, "svg"> & { readonly values?: string },
  width: number,
  drawings: readonly Drawing[],
): Figure {
  const { markup, height: inner } = stacked(drawings);
  const height = Math.ceil(inner) + 8;
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    class: figureClass,
    "font-family": fontFamily,
    "font-size": fontSize,
    fill: colors.ink,
  };
  const content = [
    element("title", {}, escapeMarkup(about.title)),
    element("desc", {}, escapeMarkup(values ? `${about.description} ${values}` : about.description)),
    element("rect", { width, height, fill: colors.paper }),
    translated(0, 4, markup),
  ];
  return { ...about, svg: `${element("svg", root, content.join(""))}\n` };
}
