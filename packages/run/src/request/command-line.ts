import type { OptionMention, OptionValue, Spelling } from "@sdi/core";
import { optionsOf } from "../options/table.js";
import type { StoredRequest } from "./request.js";

export type Shell = "posix" | "powershell" | "cmd";

/** For each shell, the words that need no quotes, and how it quotes the others. */
const QUOTING: Readonly<Record<Shell, readonly [plain: RegExp, quote: (word: string) => string]>> = {
  posix: [/^[\w@%+=:,./-]+$/, (word) => `'${word.replaceAll("'", "'\\''")}'`],
  // A comma makes a list, and a number such as 1e3 or 007 would be written again in another way.
  powershell: [/^(?!\d+[a-z]|0\d)[\w%+=:./\\-]+$/i, (word) => `'${word.replace(/['‘’]/g, "$&$&")}'`],
  // Backslashes before a quote are doubled. cmd expands %NAME% even in quotes, so a later % is escaped outside them.
  cmd: [
    /^[\w@+:./\\-]+%?$/,
    (word) => `"${word.replace(/(\\*)("|$)/g, "$1$1$2$2").replace(/%([^%"]+)%/g, '"^%"$1"^%"')}"`,
  ],
};

/** The words of a command, each in quotes if this shell would otherwise split or expand it. */
export function quoteWords(words: readonly string[], shell: Shell = "posix"): string {
  const [plain, quote] = QUOTING[shell];
  return words.map((word) => (plain.test(word) ? word : quote(word))).join(" ");
}

/** An option's flag: `dateOrder` is `--date-order`. */
export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function flagWords({ option, value }: OptionMention): string[] {
  const flag = flagOf(option);
  if (value === false) return [flag.replace("--", "--no-")];
  if (value === undefined || value === true || value === "") return [flag];
  return typeof value === "string" && /^-./.test(value) ? [`${flag}=${value}`] : [flag, String(value)];
}

/** Writes the options in a message as flags. */
export function asFlags(shell?: Shell): Spelling {
  return (mention) => quoteWords(flagWords(mention), shell);
}

/** The `sdi` command that runs a request. `further` are flags that no request holds, such as the format to print. */
export function commandLine(
  { command, files, options }: StoredRequest,
  { shell, further = [] }: { readonly shell?: Shell; readonly further?: readonly OptionMention[] } = {},
): string {
  const rows = optionsOf(command);
  const mentions = Object.entries(options).flatMap(([option, value]) => {
    const type = rows.find((row) => row.name === option)?.type;
    const apart = type === "conditions" || type === "files";
    return value === undefined ? [] : valuesOfFlag(value, apart).map((one) => ({ option, value: one }));
  });
  // A switch that is off by default has no flag to turn it off.
  const idle = ({ option, value }: OptionMention): boolean =>
    value === false && !rows.some((row) => row.name === option && row.default?.startsWith("on"));
  const flags = [...mentions.filter((mention) => !idle(mention)), ...further].flatMap(flagWords);
  const paths = files.map((path) => (/^-./.test(path) ? `./${path}` : path));
  return quoteWords(["sdi", command, ...paths, ...flags], shell);
}

/** A list goes behind one flag, unless a comma or a bracket in an item would make that unclear. */
function valuesOfFlag(value: OptionValue, apart: boolean): (string | number | boolean)[] {
  if (typeof value !== "object") return [value];
  const items: string[] = Array.isArray(value) ? value : Object.entries(value).map((pair) => pair.join("="));
  return apart || items.some((item) => /[,()]/.test(item)) ? items : [items.join()];
}
