import { extname } from "node:path";
import { SdiError } from "@sdi/core";
import type { Selection } from "@sdi/io";
import { checkLabels, type Labels } from "@sdi/report";
import { type Command, InvalidArgumentError, Option } from "commander";
import { checkWritable, isFolder } from "./write-files.js";

const PLOT_FORMATS = ["svg", "pdf", "png"] as const;
export type PlotFormat = (typeof PLOT_FORMATS)[number];
export type ReportFormat = "html" | "xlsx";

export interface PlotFlags {
  readonly plots?: string;
  readonly plotFormat?: PlotFormat;
  /** In pixels. */
  readonly plotWidth?: number;
}

export interface FigureFlags extends PlotFlags {
  readonly report?: string;
  readonly labels?: Labels;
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

/** Adds --report, which can write these formats, with the flags of the plots and --labels. */
export function addFigureOptions(command: Command, formats: readonly ReportFormat[] = ["html"]): Command {
  const endings = formats.map((format) => `.${format}`).join(" or ");
  command.option("--report <file>", `write a self-contained report (${endings})`).hook("preAction", () => {
    const { report } = command.opts<FigureFlags>();
    if (report === undefined) return;
    const format = reportFormat(report);
    if (!formats.some((known) => known === format)) {
      const way = OTHER_WAYS.find(([extensions]) => extensions.test(format));
      const advice = way ? `; ${format.replace(...way)}` : "";
      throw new SdiError(
        "invalid-option",
        `cannot write ${report}: this report can be ${endings}, not .${format}${advice}`,
      );
    }
    checkWritable(report, "file");
  });
  return addPlotOptions(command).option("--labels <old=new,…>", "rename forecasts and the outcome", labelList);
}

export function wantsFiles({ report, plots }: FigureFlags): boolean {
  return report !== undefined || plots !== undefined;
}

/** The format that a report's name asks for. An ending such as .2024 or .v2 names none, and gives HTML. */
export function reportFormat(path: string): string {
  const extension = extname(path).slice(1).toLowerCase();
  return /^[a-z]+$/.test(extension) && !/^x?html?$/.test(extension) ? extension : "html";
}

/** The labels, once each is seen to be for a forecast, an outcome or the time. */
export function checkedLabels({ labels }: FigureFlags, { groups }: Selection): Labels | undefined {
  if (labels === undefined) return undefined;
  const names = groups.flatMap((group) =>
    "series" in group
      ? [
          group.outcomeName,
          ...(group.quantiles ?? group.series).forecasts.keys(),
          ...(group.time ? [group.time.name] : []),
        ]
      : [],
  );
  checkLabels(
    labels,
    names.filter((name) => name !== ""),
  );
  return labels;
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

/** A comma starts a new label only where an equals sign follows before the next comma, so "GARCH(1,1)" stays whole. */
function labelList(text: string, earlier: Labels = {}): Labels {
  const pairs = text.split(/(?<==.*),(?=[^,]*=)/).map((pair) => {
    const [name, label] = (/^([^=]*)=(.*)$/s.exec(pair) ?? ["", "", ""]).slice(1).map((part) => part.trim());
    if (name === "" || label === "")
      throw new InvalidArgumentError('Write it as old=new, such as "spf=Survey,y=Inflation".');
    return [name, label];
  });
  return { ...earlier, ...Object.fromEntries(pairs) };
}
