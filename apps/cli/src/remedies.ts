import type { SdiError } from "@sdi/core";
import { remediesOf } from "@sdi/io";
import type { Command, Option } from "commander";
import { flagWords } from "./flag-spelling.js";
import { commandLine } from "./invocation.js";

/** A flag takes its own place in the command, but conditions add up, and a column of levels stands for any one level. */
const DISPLACES: Readonly<Record<string, readonly string[]>> = { where: [], quantile: ["quantile", "score", "alpha"] };

/** For each way out of an error that this command has the flags for, the user's whole command with them put in. */
export function wholeCommands(error: SdiError, command: Command, words: readonly string[]): string[] {
  const flagOf = (name: string): Option | undefined => command.options.find((flag) => flag.attributeName() === name);
  return remediesOf(error)
    .filter((remedy) => remedy.every(({ option }) => flagOf(option)))
    .map((remedy) => {
      const replaced = remedy
        .flatMap(({ option }) => DISPLACES[option] ?? [option])
        .flatMap((name) => flagOf(name) ?? []);
      const end = words.includes("--") ? words.indexOf("--") : words.length;
      const kept = without(words.slice(0, end), replaced, command.options);
      return commandLine([...kept, ...remedy.flatMap(flagWords), ...words.slice(end)]);
    });
}

/** The words of a command, less these flags and their values. */
function without(words: readonly string[], unwanted: readonly Option[], all: readonly Option[]): string[] {
  const kept: string[] = [];
  for (let i = 0; i < words.length; ) {
    const flag = all.find(({ long }) => words[i].split("=")[0] === long);
    const takesNext = flag?.long === words[i] && (flag.required || (flag.optional && !/^-./.test(words[i + 1] ?? "")));
    const own = words.slice(i, i + (takesNext ? 2 : 1));
    if (!flag || !unwanted.includes(flag)) kept.push(...own);
    i += own.length;
  }
  return kept;
}
