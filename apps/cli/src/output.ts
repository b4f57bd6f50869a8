import { type Grouped, respell, type Warning } from "@sdi/core";
import { type Format, formatReading, formatWarnings } from "@sdi/report";
import { type Command, Option } from "commander";
import { fileError } from "./failure.js";
import { asFlag } from "./invocation.js";
import { endProgress } from "./progress.js";
import { writeOutput } from "./write-output.js";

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

/** Prints text, and fails if it cannot be written whole. */
export function printText(text: string): void {
  endProgress();
  try {
    writeOutput(text);
  } catch (error) {
    throw fileError("write", "the output", error);
  }
}

/**
 * Prints a result to standard output and its warnings to standard error. Give the `format` for the text of a comparison
 * or a backtest, which in some formats holds the warnings itself. Give `notes` for a table that holds nothing else.
 */
export function print(
  text: string,
  result: Result | Grouped<Result>,
  { format, notes }: { readonly format?: Format; readonly notes?: readonly string[] } = {},
): void {
  printText(text);
  const onScreen =
    process.stdout.isTTY && process.stderr.isTTY && format !== undefined && !["json", "csv"].includes(format);
  const groups = "groups" in result ? result.groups : [];
  const failed = groups.filter((group) => "error" in group).length;
  const warnings = [
    ...(onScreen ? [] : formatWarnings(respell(result, asFlag))),
    ...(failed > 0 && failed < groups.length ? [`${failed} of ${groups.length} groups could not be analysed`] : []),
  ];
  // A CSV table has no room for what was read.
  const reading = format === "csv" || notes ? formatReading(result) : [];
  for (const line of [...warnings.map((said) => `warning: ${said}`), ...reading, ...(notes ?? [])]) {
    process.stderr.write(`${line}\n`);
  }
}
