import { fstatSync } from "node:fs";
import type { Grouped, Warning } from "@sdi/core";
import { type Format, formatReading, formatWarnings, type Wording } from "@sdi/report";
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

interface PrintOptions {
  /** For the text of a comparison or a backtest, which in some formats holds the warnings itself. */
  readonly format?: Format;
  /** For a table that holds nothing else: what to say beside it. */
  readonly notes?: readonly string[];
  readonly wording?: Wording;
}

/** Whether standard output and standard error go to one terminal, pipe or file. */
function streamsMeet(): boolean {
  const [output, error] = [fstatSync(1), fstatSync(2)];
  // Windows gives every pipe and console the number 0.
  if (output.ino === 0) return process.stdout.isTTY && process.stderr.isTTY;
  return output.ino === error.ino && output.dev === error.dev;
}

/** Prints a result to standard output, and its warnings to standard error unless that would show them twice. */
export function print(
  text: string,
  result: Result | Grouped<Result>,
  { format, notes, wording = { spelling: asFlag } }: PrintOptions = {},
): void {
  printText(text);
  const saidAlready = format !== undefined && !["json", "csv"].includes(format) && streamsMeet();
  const groups = "groups" in result ? result.groups : [];
  const failed = groups.filter((group) => "error" in group).length;
  const warnings = [
    ...(saidAlready ? [] : formatWarnings(result, wording)),
    ...(failed > 0 && failed < groups.length ? [`${failed} of ${groups.length} groups could not be analysed`] : []),
  ];
  // A CSV table has no room for what was read.
  const reading = format === "csv" || notes ? formatReading(result) : [];
  for (const line of [...warnings.map((said) => `warning: ${said}`), ...reading, ...(notes ?? [])]) {
    process.stderr.write(`${line}\n`);
  }
}
