// The packages' messages name options as data. Here they become the page's own words, and choices that follow them.
import type { OptionMention, Phrase } from "@sdi/core";
import type { Choices, Task } from "./choices.js";
import { applies, controlOf } from "./controls.js";
import { type Cast, isRole, roles, withRole } from "./roles.js";

/** One way to follow a message's advice: these options, together. */
export type Remedy = readonly OptionMention[];

/** Options that the page sets in some other way than by a control or a role. */
export const otherOptions: Readonly<Record<string, string>> = {
  join: "Join a file of outcomes",
  alphas: "Level",
};

/** An option as the page labels it. */
export function labelOf({ option, value }: OptionMention): string {
  const control = controlOf(option);
  if (isRole(option) && !(control && value === undefined && option === "pool")) {
    return value === undefined ? roles[option].label : `${roles[option].label}: ${String(value).replaceAll(",", ", ")}`;
  }
  if (option === "score" && value !== undefined) return scoreLabel(String(value));
  const label = control?.label ?? otherOptions[option] ?? option;
  const input = control?.input;
  if (value === undefined || (input?.kind === "toggle" && value !== false)) return label;
  const menu = input?.kind === "select" && input.menu !== "forecasts" ? input.menu : {};
  return `${label}: ${menu[String(value)] ?? value}`;
}

/** An option inside a sentence. */
export function spelling(mention: OptionMention): string {
  return `“${labelOf(mention)}”`;
}

function scoreLabel(name: string): string {
  const { task, score = "", alpha } = scoreChoices(name);
  const level = Number.isFinite(alpha) ? `, level ${alpha}` : "";
  if (task === "quantiles") return name === "wis" ? labelOf({ option: "bounds" }) : `Quantiles or intervals${level}`;
  const input = controlOf("score")?.input;
  return `Score: ${(input?.kind === "select" && input.menu !== "forecasts" && input.menu[score]) || name}${level}`;
}

/** The page asks for a score in parts: what the user has, the kind of score, and its level. */
function scoreChoices(name: string): Choices {
  const [kind, level] = name.split(":");
  const alpha = Number(level) || undefined;
  if (kind === "wis") return { task: "quantiles", bounds: true };
  if (kind === "quantile") return { task: "quantiles", bounds: undefined, quantile: undefined, alpha };
  return { task: "mean", score: ["squared-error", "brier"].includes(kind) ? undefined : kind, alpha };
}

/** Each option that a message names, as a remedy. A value is only an example where the option also stands bare. */
export function remediesIn(phrase: Phrase = []): Remedy[] {
  const mentions = phrase.filter((piece) => typeof piece !== "string");
  const bare = new Set(mentions.filter(({ value }) => value === undefined).map(({ option }) => option));
  return mentions.filter(({ option, value }) => value === undefined || !bare.has(option)).map((mention) => [mention]);
}

/** Whether a mention says what to do. One that does not can only point at its control. */
export function isComplete({ option, value }: OptionMention): boolean {
  return value !== undefined || option === "pool";
}

/** The choices that follow a complete mention, under a task that has its option. */
export function withMention(choices: Choices, shown: readonly Cast[], { option, value }: OptionMention): Choices {
  if (option === "score") return { ...choices, ...scoreChoices(String(value)) };
  const tasks: Task[] = [choices.task, "mean", "quantiles", "risk"];
  const next = { ...choices, task: tasks.find((task) => applies(option, { ...choices, task })) ?? choices.task };
  const text = String(value ?? "");
  const whole = option === "where" || shown.some(({ name }) => name === text);
  const items = whole ? [text] : text.split(",").filter(Boolean);
  if (isRole(option)) {
    const emptied = roles[option].many ? { ...next, [option]: [] } : next;
    return items.reduce((sofar, column) => withRole(sofar, shown, column, option), emptied);
  }
  if (option === "where") return { ...next, where: [...new Set([...(choices.where ?? []), text])] };
  const kind = controlOf(option)?.input.kind;
  return { ...next, [option]: kind === "checks" || kind === "lines" ? items : kind === "text" ? text : value };
}
