import { type Command as Analysis, commands, optionsOf, type StoredRequest } from "@sdi/run";
import type { Command } from "commander";
import { addFigureOptions } from "../figure-flags.js";
import { addFormatOption } from "../output.js";
import { flagsOf } from "../request-flags.js";
import { type RunFlags, runRequest } from "../run-request.js";
import { loadRequest } from "../stored-request.js";
import { descriptions } from "./descriptions.js";

const SCORE_FILE = ["--score-file <file>", "a module whose default export is a score of your own"] as const;

/** A command for each analysis, with the flags that the table of options gives it. */
export function addAnalyses(program: Command): void {
  for (const name of commands) {
    const { summary, description, examples } = descriptions[name];
    const command = program
      .command(name)
      .summary(summary)
      .description(description)
      .argument("<files...>", "CSV, a workbook, Parquet, JSON and more, or folders; - is standard input")
      .addHelpText("after", `\nExamples:${examples}`)
      .action((files: string[], flags: RunFlags) => runRequest(requestOf(name, files, flags), flags));
    for (const flag of flagsOf(name)) command.addOption(flag);
    const makesTable = name === "recalibrate" || name === "forecast";
    addFormatOption(command, makesTable ? "csv" : "table");
    if (!makesTable) addFigureOptions(command);
    if (name === "compare" || name === "recalibrate") command.option(...SCORE_FILE);
    command.option("--save-request <file>", "save these files' names and options as JSON, for sdi run");
  }
}

export function addRun(program: Command): void {
  const command = program
    .command("run")
    .summary("run a saved request")
    .description(
      "Run a request that --save-request or the app saved, or that you wrote. Its options are the flags in " +
        "camelCase, and its files are paths from its own folder, or else from this one.",
    )
    .argument("<request>", "a JSON file; - is standard input")
    .addHelpText(
      "after",
      `
Examples:
  sdi run weekly.json --report weekly.html
  echo '{ "command": "compare", "files": ["a.csv"], "options": { "outcome": "y" } }' | sdi run -`,
    )
    .action(async (path: string, flags: RunFlags) => runRequest(await loadRequest(path), flags, path));
  addFigureOptions(addFormatOption(command, "json")).option(...SCORE_FILE);
}

function requestOf(command: Analysis, files: readonly string[], flags: object): StoredRequest {
  const names = optionsOf(command).map(({ name }) => name);
  return {
    command,
    files,
    options: Object.fromEntries(Object.entries(flags).filter(([name]) => names.includes(name))),
  };
}
