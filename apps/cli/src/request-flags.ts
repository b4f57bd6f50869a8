import { type Command, flagOf, headings, type OptionRow, optionsOf, splitList } from "@sdi/run";
import { InvalidArgumentError, Option } from "commander";
import { number } from "./flag-values.js";

/** A flag whose value may be left out is `true` where it was. */
const before = (earlier: unknown): string[] => (Array.isArray(earlier) ? earlier : []);
const repeated = (text: string, earlier: unknown): string[] => [...before(earlier), text];

/** How the text after a flag becomes its value. Columns are split at commas later, when their names are known. */
const PARSERS: Partial<Record<OptionRow["type"], (text: string, earlier: unknown) => unknown>> = {
  number,
  numberOrText: (text) => (String(Number(text)) === text && Number.isFinite(Number(text)) ? Number(text) : text),
  columns: repeated,
  conditions: repeated,
  files: repeated,
  list: (text, earlier) => [...before(earlier), ...splitList(text)],
  labels: (text, earlier) => ({ ...(earlier as object), ...labelsIn(text) }),
};

/** A command's flags, with those that most people need first. */
export function flagsOf(command: Command): Option[] {
  return optionsOf(command)
    .toSorted((a, b) => Number(b.common ?? false) - Number(a.common ?? false))
    .flatMap((row) => {
      const heading = row.common ? "Most used" : headings[row.heading];
      return flagsFor(row).map((flag) => flag.helpGroup(heading.replace(/(?<!\?)$/, ":")));
    });
}

function flagsFor(row: OptionRow): Option[] {
  const flag = flagOf(row.name);
  const words = row.choices && `${row.type === "choice" ? "one of" : "takes"} ${row.choices.join(", ")}`;
  const notes = [row.required && "required", words, row.default && `default: ${row.default}`].filter(Boolean);
  const help = notes.length > 0 ? `${row.help} (${notes.join("; ")})` : row.help;
  if (row.type === "switch") {
    const off = row.default?.startsWith("on") ? [new Option(flag.replace("--", "--no-"), "turn that off")] : [];
    return [new Option(flag, help), ...off];
  }
  const value = row.valueName ?? row.type;
  const option = new Option(row.alone ? `${flag} [${value}]` : `${flag} <${value}>`, help);
  const parser = PARSERS[row.type];
  return [parser ? option.argParser(parser) : option];
}

/** A comma starts a new label only where an equals sign follows before the next comma, so "GARCH(1,1)" stays whole. */
function labelsIn(text: string): Record<string, string> {
  const pairs = text.split(/(?<==.*),(?=[^,]*=)/).map((pair) => {
    const [name, label] = (/^([^=]*)=(.*)$/s.exec(pair) ?? ["", "", ""]).slice(1).map((part) => part.trim());
    if (name === "" || label === "")
      throw new InvalidArgumentError('Write it as old=new, such as "spf=Survey,y=Inflation".');
    return [name, label];
  });
  return Object.fromEntries(pairs);
}
