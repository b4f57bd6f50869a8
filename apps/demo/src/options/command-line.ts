import { type Choices, type OptionName, scoreName, type Task, type Value } from "./choices.js";
import { controlNames, controlOf, inForce } from "./controls.js";
import { roleNames } from "./roles.js";

const commands: Readonly<Record<Task, string>> = {
  mean: "compare",
  quantiles: "compare",
  risk: "backtest",
  scores: "rank",
};

/** The command that gives the same result, quoted for a POSIX shell. Each flag is the name of an option in force. */
export function commandLine(
  files: readonly { readonly name: string; readonly joined: boolean }[],
  all: Choices,
): string {
  const choices = inForce(all);
  // The level, and where the levels are, are both said by the score.
  const flags: Choices = { ...choices, score: scoreName(choices), alpha: undefined, bounds: undefined };
  const names = new Set<OptionName>([...roleNames, ...controlNames]);
  const paths = files.toSorted((a, b) => Number(a.joined) - Number(b.joined));
  const words = [
    ...["sdi", commands[choices.task]],
    ...paths.flatMap(({ name, joined }) => [...(joined ? ["--join"] : []), name.startsWith("-") ? `./${name}` : name]),
    ...[...names].flatMap((name) => (controlOf(name)?.section === "mend" ? [] : flagWords(name, flags[name]))),
  ];
  return words.map(quoted).join(" ");
}

function flagWords(name: string, value: Value): string[] {
  const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  if (value === undefined) return [];
  if (typeof value === "boolean") return [value ? `--${flag}` : `--no-${flag}`];
  const items = [value].flat().map(String);
  // An item that holds a comma needs a flag to itself, and so does each condition.
  const apart = name === "where" || items.some((item) => item.includes(","));
  if (items.length === 0) return [`--${flag}`];
  return (apart ? items : [items.join(",")]).flatMap((item) =>
    item.startsWith("-") ? [`--${flag}=${item}`] : [`--${flag}`, item],
  );
}

function quoted(word: string): string {
  return /[^\w@%+=:,./-]|^$/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : word;
}
