// What the builds of the Python and R packages share: the functions to generate, and the engine's bundle.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Command, headings, type OptionRow, optionsOf } from "@sdi/run";
import { thirdPartyLicences } from "./licences.js";
import { root } from "./workspace.js";

const read = (path: string): string => readFileSync(join(root, path), "utf8");

/** The packages carry the command line's version, which is the one that a report names. */
export const version: string = JSON.parse(read("apps/cli/package.json")).version;
export const licence: string = read("LICENSE");

export function bundledLicences(bundle: Parameters<typeof thirdPartyLicences>[0][number]): string {
  return `The engine in this package holds code from these projects, under their own licences.\n\n${thirdPartyLicences([bundle])}\n`;
}

/** The readers of files are left out of the engine, since its data come as columns. */
export const withoutReaders = {
  name: "without-readers",
  resolveDynamicImport: (_: string, importer?: string) =>
    /packages[\\/]io[\\/]/.test(importer ?? "") ? ({ id: "unused-reader", external: true } as const) : null,
};

interface Parameter extends OptionRow {
  /** Whether its value names columns, and so may hold them in a call without a data frame. */
  readonly isColumn: boolean;
  readonly section: string;
  readonly text: string;
}

export interface BoundCommand {
  readonly command: Command;
  readonly title: string;
  readonly description: string;
  readonly parameters: readonly Parameter[];
}

const ABOUT = {
  compare: [
    "Find why one forecast beats another",
    "Splits each forecast's score into miscalibration (MCB), discrimination (DSC) and uncertainty, and tests each part and each difference.",
  ],
  rank: [
    "Compare scores that are already computed",
    "Tests the differences between columns of scores or losses, of which lower is better.",
  ],
  backtest: [
    "Backtest Value-at-Risk and Expected Shortfall",
    "Counts a VaR's exceptions as the regulator does, and tests whether it and its Expected Shortfall are calibrated.",
  ],
  recalibrate: [
    "Recalibrate forecasts out of sample",
    "Corrects each forecast by what its earlier errors show. The result's table holds the new forecasts.",
  ],
} as const;

/** Each function, with a parameter for every option of its command but the one that is about workbooks. */
export const boundCommands: readonly BoundCommand[] = Object.entries(ABOUT).map(([command, [title, description]]) => ({
  command: command as Command,
  title,
  description,
  parameters: optionsOf(command as Command)
    .filter(({ name }) => name !== "sheet")
    .map((row) => ({
      ...row,
      isColumn: row.type === "column" || row.type === "columns",
      section: headings[row.heading],
      text: helpOf(row),
    })),
}));

function helpOf({ type, help, choices, default: usual, required }: OptionRow): string {
  const own = type === "files" ? "a second table, such as the outcomes, matched on the columns that both have" : help;
  const quoted = choices?.map((choice) => `"${choice}"`).join(", ");
  const sentences = [
    own[0].toUpperCase() + own.slice(1),
    type === "conditions" && "The values to keep may also be given by the name of their column",
    quoted && `${type === "choice" ? "One of" : "It knows"} ${quoted}`,
    required ? "Required" : usual && `Default: ${usual}`,
  ];
  return `${sentences.filter(Boolean).join(". ")}.`;
}

/** Lines of at most `width` characters, broken between words. */
export function wrap(text: string, width: number): string[] {
  return Array.from(text.matchAll(new RegExp(`(\\S.{0,${width - 1}}|\\S+)(?: +|$)`, "g")), ([, line]) => line);
}
