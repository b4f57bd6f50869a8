import { SdiError, type Warning } from "@sdi/core";
import type { Grouped } from "@sdi/io";
import { type Format, formatReading, formatWarnings } from "@sdi/report";
import { type Command, Option } from "commander";
import { withFlags } from "./flag-spelling.js";
import { endProgress } from "./progress.js";

export interface OutputFlags {
  readonly format: Format;
}

interface Result {
  readonly warnings: readonly Warning[];
}

export function addFormatOption(command: Command, byDefault: Format = "table"): Command {
  const formats = ["table", "json", "csv", "markdown", "latex"];
  return command
    .optionsGroup("Output:")
    .addOption(new Option("--format <format>", "what to print").choices(formats).default(byDefault));
}

/**
 * Prints a result to standard output and its warnings to standard error. It fails if no group has a result.
 * Give the `format` for the text of a comparison or a backtest, which in some formats holds the warnings itself.
 */
export function print(text: string, result: Result | Grouped<Result>, format?: Format): void {
  endProgress();
  process.stdout.write(text);
  const onScreen =
    process.stdout.isTTY && process.stderr.isTTY && format !== undefined && !["json", "csv"].includes(format);
  for (const line of onScreen ? [] : formatWarnings(withFlags(result))) process.stderr.write(`warning: ${line}\n`);
  // A CSV table has no room for what was read.
  if (format === "csv") for (const line of formatReading(result)) process.stderr.write(`${line}\n`);
  if (!("groups" in result)) return;
  const errors = result.groups.flatMap((group) => ("error" in group ? [group.error] : []));
  if (errors.length === result.groups.length) {
    throw new SdiError("invalid-data", `no group could be analysed; the first: ${errors[0]?.message}`);
  }
  if (errors.length > 0) {
    process.stderr.write(`warning: ${errors.length} of ${result.groups.length} groups could not be analysed\n`);
  }
}
