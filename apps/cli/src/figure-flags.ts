import { extname } from "node:path";
import { SdiError } from "@sdi/core";
import { type Command, InvalidArgumentError, Option } from "commander";
import { checkWritable, isFolder } from "./write-files.js";

const PLOT_FORMATS = ["svg", "pdf", "png"] as const;
export type PlotFormat = (typeof PLOT_FORMATS)[number];

export interface PlotFlags {
  readonly plots?: string;
  readonly plotFormat?: PlotFormat;
  /** In pixels. */
  readonly plotWidth?: number;
}

export interface FigureFlags extends PlotFlags {
  readonly report?: string;
}

const PIXELS_IN: Readonly<Record<string, number>> = { px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72 };
/** What to do instead of asking --report for a file of this kind. */
const OTHER_WAYS: readonly (readonly [extensions: RegExp, advice: string])[] = [
  [/^pdf$/, "print the HTML report from a browser, or get the figures with --plots FOLDER --plot-format pdf"],
  [/^(svg|png)$/, "for the figures, use --plots FOLDER --plot-format $&"],
  [/^(json|csv)$/, "use --format $& > FILE"],
  [/^md$/, "use --format markdown > FILE"],
  [/^tex$/, "use --format latex > FILE"],
];

/** Adds --plots, --plot-format and --plot-width. What is wrong with them is found before any work is done. */
export function addPlotOptions(command: Command): Command {
  return command
    .option("--plots <folder>", "write each figure as a file")
    .addOption(new Option("--plot-format <format>", "for --plots (default: svg)").choices(PLOT_FORMATS))
    .option("--plot-width <width>", "in pixels, or as 8.5cm, 85mm, 3.4in or 240pt (default: 640)", pixels)
    .hook("preAction", () => checkPlots(command.opts<FigureFlags>()));
}

/** Adds --report and the flags of the plots. */
export function addFigureOptions(command: Command): Command {
  return addPlotOptions(
    command.option("--report <file>", "write a self-contained report (.html, or for a backtest .xlsx)"),
  );
}

/** Fails unless a report can be written at this path, in one of these formats. */
export function checkReport(path: string, formats: readonly string[]): void {
  const format = reportFormat(path);
  if (!formats.includes(format)) {
    const way = OTHER_WAYS.find(([extensions]) => extensions.test(format));
    const advice = way ? `; ${format.replace(...way)}` : "";
    const endings = formats.map((known) => `.${known}`).join(" or ");
    throw new SdiError(
      "invalid-option",
      `cannot write ${path}: this report can be ${endings}, not .${format}${advice}`,
    );
  }
  checkWritable(path, "file");
}

/** The format that a report's name asks for. An ending such as .2024 or .v2 names none, and gives HTML. */
export function reportFormat(path: string): string {
  const extension = extname(path).slice(1).toLowerCase();
  return /^[a-z]+$/.test(extension) && !/^x?html?$/.test(extension) ? extension : "html";
}

function checkPlots({ plots, plotFormat, plotWidth, report }: FigureFlags): void {
  if (plots === undefined) {
    const idle = plotFormat ? "--plot-format" : plotWidth !== undefined && report === undefined ? "--plot-width" : "";
    if (idle) throw new SdiError("invalid-option", `${idle} needs --plots FOLDER, which says where the figures go`);
    return;
  }
  const [, folder, extension] = /^(.+)\.(svg|pdf|png|jpe?g|eps|tiff?|gif|webp|html?|zip)$/i.exec(plots) ?? [];
  if (extension && !isFolder(plots)) {
    const format = PLOT_FORMATS.find((known) => known === extension.toLowerCase()) ?? PLOT_FORMATS.join("|");
    const advice = `use --plots ${folder} --plot-format ${format}`;
    throw new SdiError(
      "invalid-option",
      `--plots takes a folder, which gets a file for each figure, not ${plots}; ${advice}`,
    );
  }
  checkWritable(plots, "folder");
}

function pixels(text: string): number {
  const [, size, unit = "px"] = /^\s*(\d*\.?\d+)\s*(px|in|cm|mm|pt)?\s*$/.exec(text) ?? [];
  const width = Math.round(Number(size) * PIXELS_IN[unit]);
  if (width >= 300 && width <= 4000) return width;
  throw new InvalidArgumentError(
    "It must be from 300 to 4000 pixels, or a length from 8cm to 105cm (or in mm, in or pt).",
  );
}
