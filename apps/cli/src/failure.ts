import { SdiError, spell } from "@sdi/core";
import { type Command, CommanderError } from "commander";
import { asFlag } from "./flag-spelling.js";
import { endProgress } from "./progress.js";
import { wholeCommands } from "./remedies.js";

const UNUSABLE_DATA = 1;
const WRONG_CALL = 2;

const FILE_TROUBLE: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a file of that name is in the way",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
};

/** Says what went wrong, without a stack trace, and returns the exit status. */
export function reportFailure(error: unknown, program: Command): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_CALL;
  if (!(error instanceof SdiError)) {
    printError(`unexpected failure: ${error instanceof Error ? error.message : String(error)}`);
    return UNUSABLE_DATA;
  }
  const command = program.commands.find((candidate) => candidate.name() === program.args[0]);
  const commands = command ? wholeCommands(error, command, process.argv.slice(2)) : [];
  printError([spell(error.phrase ?? error.message, asFlag), ...commands].join("\n  "));
  return error.code === "invalid-option" || error.code === "unknown-name" ? WRONG_CALL : UNUSABLE_DATA;
}

/** A failure of the file system as the project's own error. A path that names nothing usable is a wrong call. */
export function fileError(action: "read" | "write", path: string, error: unknown): SdiError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  const wrongPath = ["ENOENT", "EISDIR", "ENOTDIR", "EEXIST"].includes(code);
  const cause = FILE_TROUBLE[code] ?? message;
  return new SdiError(wrongPath ? "unknown-name" : "unreadable-file", `cannot ${action} ${path}: ${cause}`);
}

/** `sdi … | head` closes the pipe early, and that is no fault. */
export function endQuietlyOnClosedPipe(): void {
  process.stderr.on("error", () => undefined);
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    printError(fileError("write", "the output", error).message);
    process.exit(UNUSABLE_DATA);
  });
}

function printError(message: string): void {
  endProgress();
  // A message can quote the file, whose control characters must not reach the terminal.
  process.stderr.write(`error: ${message.replace(/(?!\n)\p{Cc}/gu, " ")}\n`);
}
