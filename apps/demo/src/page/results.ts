import type { Warning } from "@sdi/core";
import type { Grouped } from "@sdi/io";
import { backtestHtml, comparisonHtml, type FigureOptions } from "@sdi/report/figures";
import type { Analysis } from "../messages.js";
import { find } from "./find.js";

/** Figures are drawn at the size they are shown, so their text stays readable on a phone. */
export function figureOptions(): FigureOptions {
  return { document, width: Math.max(300, Math.min(720, find("status").clientWidth)) };
}

/** Lists the groups, if there are any, and keeps the chosen one where it can. */
export function offerGroups({ result }: Analysis): void {
  const select = find<HTMLSelectElement>("group");
  const groups = "groups" in result ? result.groups : [];
  const labels = groups.map(({ key }) => Object.values(key).join(", "));
  const kept = labels.indexOf(select.selectedOptions[0]?.label);
  select.replaceChildren(...labels.map((label) => new Option(label)));
  select.selectedIndex =
    kept >= 0
      ? kept
      : Math.max(
          0,
          groups.findIndex((group) => "result" in group),
        );
  find("group-field").hidden = groups.length === 0;
}

/** Shows the report's own content, for the chosen group. */
export function showAnalysis(analysis: Analysis): void {
  if (analysis.kind === "compare") show(analysis.input, comparisonHtml);
  else show(analysis.input, backtestHtml);
}

function show<Input extends { readonly result: { readonly warnings: readonly Warning[] } }>(
  input: Input | Grouped<Input>,
  html: (input: Input, options: FigureOptions) => string,
): void {
  const { warnings, groups } = "groups" in input ? input : { warnings: [], groups: [{ key: {}, result: input }] };
  const group = groups[Math.max(0, find<HTMLSelectElement>("group").selectedIndex)];
  if ("error" in group) {
    const notice = { className: "notice", textContent: `Not analysed: ${group.error.message}` };
    find("report").replaceChildren(Object.assign(document.createElement("p"), notice));
    return;
  }
  const { result } = group.result;
  // The report package escapes every piece of the user's text.
  find("report").innerHTML = html(
    { ...group.result, result: { ...result, warnings: [...warnings, ...result.warnings] } },
    figureOptions(),
  );
}

/** The forecasts in any group's result. */
export function forecastNames({ result }: Analysis): string[] {
  const results =
    "groups" in result ? result.groups.flatMap((group) => ("result" in group ? [group.result] : [])) : [result];
  return [...new Set(results.flatMap(({ forecasts }) => forecasts.map(({ name }) => name)))];
}

/** Each flag is an element of its own, so that no line breaks after its hyphens. */
export function showCommand(command: string): void {
  const flag = (textContent: string): Node => Object.assign(document.createElement("span"), { textContent });
  find("command").replaceChildren(...command.split(/(--[a-z-]+)/).map((part, i) => (i % 2 ? flag(part) : part)));
}
