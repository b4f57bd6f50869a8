import { formatComparison, relabel } from "@sdi/report";
import { type FigureFlags, wantsFiles } from "./figure-flags.js";
import { type OutputFlags, print } from "./output.js";
import type { writeComparisonFigures } from "./write-figures.js";

/** Writes the files that the flags ask for, and prints the result of `sdi compare` or `sdi rank`. */
export async function showComparison(
  run: Parameters<typeof writeComparisonFigures>[0],
  flags: OutputFlags & FigureFlags,
): Promise<void> {
  if (wantsFiles(flags)) await (await import("./write-figures.js")).writeComparisonFigures(run, flags);
  const result = relabel(run.result, flags.labels);
  print(formatComparison(result, { format: flags.format }), result, flags.format);
}
