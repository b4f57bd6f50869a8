import type { Spelling } from "@sdi/core";
import { asFlags, quoteWords, type Shell } from "@sdi/run";
import manifest from "../package.json" with { type: "json" };

export const version: string = manifest.version;

/** On Windows, Git Bash and its kin set SHELL or MSYSTEM, and only cmd sets PROMPT. */
export function shellOf(platform: string, env: NodeJS.ProcessEnv): Shell {
  if (platform !== "win32" || env.SHELL || env.MSYSTEM) return "posix";
  return env.PROMPT ? "cmd" : "powershell";
}

export const shell: Shell = shellOf(process.platform, process.env);

/** An option as it is typed in the user's shell. */
export const asFlag: Spelling = asFlags(shell);

/** The command of this run. */
export function typedCommand(): string {
  return quoteWords(["sdi", ...process.argv.slice(2)], shell);
}
