import { SdiError, type Warning } from "@sdi/core";
import type { Grouped } from "@sdi/io";
import { type Format, formatWarnings } from "@sdi/report";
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

/** Prints a result to standard output and its warnings to standard error. It fails if no group has a result. */
export function print(text: string, result: Result | Grouped<Result>): void {
  endProgress();
  process.stdout.write(text);
  for (const line of formatWarnings(withFlags(result))) process.stderr.write(`warning: ${line}\n`);
  if (!("groups" in result)) return;
  const errors = result.groups.flatMap((group) => ("error" in group ? [group.error] : []));
  if (errors.length === result.groups.length) {
    throw new SdiError("invalid-data", `no group could be analysed; the first: ${errors[0]?.message}`);
  }
  if (errors.length > 0) {
    process.stderr.write(`warning: ${errors.length} of ${result.groups.length} groups could not be analysed\n`);
  }
}
