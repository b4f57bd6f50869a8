import manifest from "../package.json" with { type: "json" };

export const version: string = manifest.version;

/** This run's command, as a shell would take it again. */
export function commandLine(): string {
  const quote = (word: string): string => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  return ["sdi", ...process.argv.slice(2)].map(quote).join(" ");
}
