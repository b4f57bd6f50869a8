import { readFileSync } from "node:fs";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import type { Figure } from "@sdi/report/figures";
import { bold, fontName, regular } from "./fonts.js";

/** What journals ask for. An SVG's pixel is 1/96 of an inch. */
const DOTS_PER_INCH = 300;
/** The pHYs chunk that states 11,811 dots a metre, which is 300 an inch, so that a document takes the right size. */
const RESOLUTION_CHUNK = Buffer.from("000000097048597300002e2300002e230178a53f76", "hex");
/** The length of a PNG's signature and header chunk. */
const HEADER_BYTES = 33;

// build.ts copies the renderer beside the bundle.
const ready = initWasm(readFileSync(new URL("index_bg.wasm", import.meta.url)));

export async function toPng({ svg }: Figure): Promise<Uint8Array> {
  await ready;
  const renderer = new Resvg(svg, {
    fitTo: { mode: "zoom", value: DOTS_PER_INCH / 96 },
    font: { fontBuffers: [regular, bold], defaultFontFamily: fontName, sansSerifFamily: fontName },
  });
  const image = renderer.render();
  const png = image.asPng();
  image.free();
  renderer.free();
  return Buffer.concat([png.subarray(0, HEADER_BYTES), RESOLUTION_CHUNK, png.subarray(HEADER_BYTES)]);
}
