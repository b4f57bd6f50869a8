import type { Figure } from "@sdi/report/figures";
import type { PlotFormat } from "../figure-flags.js";
import { endProgress } from "../progress.js";
import type { OutputFile } from "../write-files.js";

/** A figure, with the path of its file but for the extension. */
export type PlacedFigure = readonly [stem: string, figure: Figure];

/** A warning lists no more characters than this. */
const MOST_LISTED = 12;

/** Each figure as a file of this format. The font and the converters load only for PDF and PNG. */
export async function figureFiles(figures: readonly PlacedFigure[], format: PlotFormat = "svg"): Promise<OutputFile[]> {
  if (format === "svg") return figures.map(([stem, { svg }]) => ({ path: `${stem}.svg`, content: svg }));
  const convert = format === "pdf" ? (await import("./pdf.js")).toPdf : (await import("./png.js")).toPng;
  const files: OutputFile[] = [];
  for (const [stem, figure] of figures) files.push({ path: `${stem}.${format}`, content: await convert(figure) });

  const missing = (await import("./fonts.js")).missingCharacters(figures.map(([, { svg }]) => svg));
  if (missing.length > 0) {
    endProgress();
    const listed = missing.slice(0, MOST_LISTED).join(" ") + (missing.length > MOST_LISTED ? " …" : "");
    process.stderr.write(
      `warning: the font of ${format.toUpperCase()} figures lacks ${listed}, and draws each as an empty box; ` +
        "give those names other --labels, or use --plot-format svg, which takes the reader's fonts\n",
    );
  }
  return files;
}
