import type { Grouped, GroupResult, Warning } from "@sdi/core";
import type { BacktestInput, ComparisonInput } from "../charts/input.js";
import { ranking } from "../content/verdicts.js";
import { groupLabel, isGrouped } from "../groups.js";
import type { FigureOptions } from "../svg/figure.js";
import { escapeMarkup } from "../text/escape-markup.js";
import { formatCount } from "../text/numbers.js";
import { counted, listOf } from "../text/phrases.js";
import { backtestSections } from "./backtest-sections.js";
import { blocksHtml, listHtml, type Section, sectionsHtml } from "./blocks.js";
import { comparisonSections } from "./comparison-sections.js";
import { backtestGuide, comparisonGuide } from "./guides.js";
import { page } from "./page.js";

export interface ReportOptions extends FigureOptions {
  /** The command that gives this result. Default: none is shown. */
  readonly command?: string;
  /** The version of SDI that made it. Default: none is shown. */
  readonly version?: string;
}

type Input = ComparisonInput | BacktestInput;

/** What tells one kind of report from another. */
interface Kind<I extends Input> {
  readonly kicker: string;
  title(outcome: string): string;
  sections(input: I, options: FigureOptions, brief: boolean): Section[];
  guide(): string;
  /** One fact about each group, for the list of groups. */
  readonly headline: { readonly label: string; text(input: I): string };
}

const comparison: Kind<ComparisonInput> = {
  kicker: "Score decomposition",
  title: (outcome) => `Forecasts of ${outcome}`,
  sections: comparisonSections,
  guide: comparisonGuide,
  headline: { label: "Lowest score in the sample", text: ({ result }) => ranking(result)[0].name },
};

const backtests: Kind<BacktestInput> = {
  kicker: "Backtests",
  title: (outcome) => `Value-at-Risk of ${outcome}`,
  sections: backtestSections,
  guide: backtestGuide,
  headline: {
    label: "Outside the green zone",
    text: ({ result }) =>
      listOf(
        result.forecasts.filter(({ basel }) => basel.zone !== "green").map(({ name }) => name),
        "and",
        5,
      ) || "none",
  },
};

/** With more groups than this, each gets a brief account, to keep the file small. */
const mostFullGroups = 12;

/**
 * One HTML file that loads nothing: findings, figures, tables, warnings, a guide, and how it was made.
 * For groups, give each group's input as its `result`.
 *
 * @example comparisonReport({ result: compare(series), series, outcome: "demand" }, { document })
 */
export function comparisonReport(input: ComparisonInput | Grouped<ComparisonInput>, options: ReportOptions): string {
  return report(comparison, input, options);
}

/** The same as `comparisonReport`, for backtests. */
export function backtestReport(input: BacktestInput | Grouped<BacktestInput>, options: ReportOptions): string {
  return report(backtests, input, options);
}

/** The content of `comparisonReport`, to put in a page of your own, inside an element of class `sdi` under `reportStyle`. */
export function comparisonHtml(input: ComparisonInput, options: FigureOptions): string {
  return content(comparison, input, options);
}

/** The same as `comparisonHtml`, for backtests. */
export function backtestHtml(input: BacktestInput, options: FigureOptions): string {
  return content(backtests, input, options);
}

function report<I extends Input>(kind: Kind<I>, input: I | Grouped<I>, options: ReportOptions): string {
  const first = isGrouped(input) ? input.groups.find((group) => "result" in group)?.result : input;
  const { command, version } = options;
  const made = [
    command === undefined ? "" : `<pre><code>${escapeMarkup(command)}</code></pre>`,
    version === undefined ? "" : blocksHtml([{ kind: "note", text: `SDI ${version}` }]),
  ];
  const body = content(kind, input, options) + sectionsHtml([{ title: "How this was made", html: made.join("") }], 2);
  return page(kind.kicker, kind.title(first?.outcome ?? "the outcome"), body);
}

function content<I extends Input>(kind: Kind<I>, input: I | Grouped<I>, options: FigureOptions): string {
  const body = isGrouped(input)
    ? groupsHtml(kind, input, options)
    : sectionsHtml(withWarnings(kind.sections(input, options, false), input.result.warnings, "warnings"), 2);
  return body + sectionsHtml([{ title: "How to read this", html: kind.guide() }], 2);
}

/** The warnings follow the results, and a notice above the findings keeps a reader from missing them. */
function withWarnings([findings, ...rest]: readonly Section[], warnings: readonly Warning[], id: string): Section[] {
  if (warnings.length === 0) return [findings, ...rest];
  const notice = `<p class="notice">Read these findings with the <a href="#${id}">${counted(warnings.length, "warning")}</a> below.</p>`;
  return [{ ...findings, html: notice + findings.html }, ...rest, warningSection(warnings, id)];
}

function warningSection(warnings: readonly Warning[], id: string): Section {
  const list = listHtml(warnings.map(({ message }) => message));
  return { title: "Warnings", html: warnings.length > 0 ? `<div class="notice" id="${id}">${list}</div>` : "" };
}

function groupsHtml<I extends Input>(kind: Kind<I>, { groups, warnings }: Grouped<I>, options: FigureOptions): string {
  const brief = groups.length > mostFullGroups;
  const overview = `<p>${counted(groups.length, "group")}, each analysed on its own. No p-value is adjusted for the number of groups.</p>`;
  const parts = groups.map((group, i) => {
    const html =
      "error" in group
        ? `<p class="notice">Not analysed: ${escapeMarkup(group.error.message)}</p>`
        : sectionsHtml(
            withWarnings(
              kind.sections(group.result, options, brief),
              group.result.result.warnings,
              `warnings-${i + 1}`,
            ),
            3,
          );
    return `<section class="group" id="group-${i + 1}"><h2>${escapeMarkup(groupLabel(group.key))}</h2>\n${html}</section>`;
  });
  const shared = sectionsHtml([warningSection(warnings, "warnings")], 2);
  return `${overview}${groupList(kind, groups)}${shared}${parts.join("\n")}`;
}

function groupList<I extends Input>({ headline }: Kind<I>, groups: readonly GroupResult<I>[]): string {
  const rows = groups.map((group, i) => {
    const link = `<a href="#group-${i + 1}">${escapeMarkup(Object.values(group.key).join(", "))}</a>`;
    const [text, n] =
      "error" in group ? ["not analysed", ""] : [headline.text(group.result), formatCount(group.result.result.n)];
    return `<tr><th scope="row">${link}</th><td>${escapeMarkup(text)}</td><td class="n">${n}</td></tr>`;
  });
  const columns = escapeMarkup(Object.keys(groups[0]?.key ?? {}).join(", "));
  const head = `<tr><th scope="col">${columns}</th><th scope="col">${headline.label}</th><th scope="col" class="n">Rows</th></tr>`;
  return `<nav aria-label="Groups"><div class="table"><table><thead>${head}</thead><tbody>${rows.join("\n")}</tbody></table></div></nav>`;
}
