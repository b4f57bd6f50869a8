import { buffer } from "node:stream/consumers";
import type { Figure } from "@sdi/report/figures";
import PDFDocument from "pdfkit";
import drawSvg from "svg-to-pdfkit";
import { bold, regular } from "./fonts.js";

const POINTS_IN_PIXEL = 72 / 96;

/** One page of the figure's own size, in vectors, with its text as text and the letters that it uses embedded. */
export function toPdf({ svg, title, description }: Figure): Promise<Uint8Array> {
  const size = (/viewBox="0 0 (\d+) (\d+)"/.exec(svg) ?? []).slice(1).map((pixels) => Number(pixels) * POINTS_IN_PIXEL);
  const info = { Title: title, Subject: description, Creator: "SDI" };
  // An empty name keeps PDFKit from loading its default font, whose file is not in the bundle.
  const document = new PDFDocument({ size, margin: 0, font: "", info });
  document.registerFont("regular", regular).registerFont("bold", bold);
  drawSvg(document, svg, 0, 0, {
    width: size[0],
    height: size[1],
    fontCallback: (_, isBold) => (isBold ? "bold" : "regular"),
    warningCallback: (message) => {
      throw new Error(`the figure "${title}" could not be drawn as PDF: ${message}`);
    },
  });
  document.end();
  return buffer(document);
}
