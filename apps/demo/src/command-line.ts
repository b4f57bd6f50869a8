import type { ReadOptions } from "@sdi/io";
import { alphaOf, type Choices, defaultChoices, scoreName, type View } from "./choices.js";

/** The command that gives the same result, quoted for a POSIX shell. Defaults are left out. */
export function commandLine(file: string, read: ReadOptions, choices: Choices, view: View): string {
  const flag = (name: string, value: string | undefined, usual = ""): string[] =>
    value && value !== usual ? [name, value] : [];
  const toggle = (name: string, on: boolean): string[] => (on ? [name] : []);
  const own =
    view === "backtest"
      ? ["--alpha", String(alphaOf(choices)), ...flag("--var-sign", choices.varSign, defaultChoices.varSign)]
      : [
          ...flag("--score", scoreName(choices), defaultChoices.score),
          ...flag("--method", choices.method, defaultChoices.method),
          ...flag("--level", choices.level, defaultChoices.level),
          ...flag("--baseline", choices.baseline),
          ...flag("--adjust", choices.holm ? "holm" : ""),
          ...toggle("--confidence-set", choices.confidenceSet),
          ...toggle("--isotonic", choices.isotonic),
          ...toggle("--murphy", choices.murphy),
        ];
  const words = [
    ...["sdi", view, file.startsWith("-") ? `./${file}` : file, "--outcome", choices.outcome],
    ...list("--forecasts", choices.forecasts),
    ...own,
    ...flag("--time", choices.time),
    ...flag("--model", choices.model),
    ...list("--by", choices.by),
    ...flag("--sheet", read.sheet),
    ...flag("--decimal", read.decimal),
    ...flag("--date-order", read.dateOrder),
  ];
  return words.map(quoted).join(" ");
}

/** A name that holds a comma needs a flag to itself. */
function list(flag: string, names: readonly string[]): string[] {
  const values = names.length === 0 || names.some((name) => name.includes(",")) ? names : [names.join(",")];
  return values.flatMap((value) => [flag, value]);
}

function quoted(word: string): string {
  return /[^\w@%+=:,./-]|^$/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : word;
}
