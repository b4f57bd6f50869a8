import manifest from "../package.json" with { type: "json" };

export const version: string = manifest.version;

/** A word in quotes, if a shell would otherwise split or expand it. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A command as a shell would take it: by default, that of this run. */
export function commandLine(words: readonly string[] = process.argv.slice(2)): string {
  return ["sdi", ...words].map(shellWord).join(" ");
}
