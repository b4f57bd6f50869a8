import { SdiError, type Suggestion, spell } from "@sdi/core";
import { formatJson } from "@sdi/report";
import { CommanderError } from "commander";
import { asFlag } from "./invocation.js";
import { endProgress } from "./progress.js";
import { writeOutput } from "./write-output.js";

const UNUSABLE_DATA = 1;
const WRONG_CALL = 2;

const FILE_TROUBLE: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a file of that name is in the way",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would pass the limit on a file's size",
  EROFS: "the file system is read-only",
};

/** An analysis that failed, with what the command line adds to its error. */
export class Failure {
  constructor(
    readonly error: unknown,
    /** The error's suggestion, if this request can follow it, and the whole command that does. */
    readonly advice?: { readonly suggestion: Suggestion; readonly command: string },
    /** Where every group failed, the result that says why for each. */
    readonly result?: object,
  ) {}
}

/** Says what went wrong, without a stack trace, and returns the exit status. With `json`, it says so on both streams. */
export function reportFailure(thrown: unknown, json: boolean): number {
  const { error, advice, result } = thrown instanceof Failure ? thrown : new Failure(thrown);
  if (error instanceof CommanderError && error.exitCode === 0) return 0;
  const [code, message] = describe(error);
  // Commander has printed its own message.
  if (!(error instanceof CommanderError)) printError(advice ? `${message}\n  ${advice.command}` : message);
  try {
    if (json) writeOutput(formatJson({ ...result, error: { code, message, suggestion: advice?.suggestion } }));
  } catch {
    // The output itself cannot be written, and standard error has said what went wrong first.
  }
  return code === "invalid-option" || code === "unknown-name" ? WRONG_CALL : UNUSABLE_DATA;
}

function describe(error: unknown): [code: string, message: string] {
  if (error instanceof CommanderError) return ["invalid-option", error.message.replace(/^error: /, "")];
  if (error instanceof SdiError) return [error.code, spell(error.phrase ?? error.message, asFlag)];
  return ["unexpected", `unexpected failure: ${error instanceof Error ? error.message : String(error)}`];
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
