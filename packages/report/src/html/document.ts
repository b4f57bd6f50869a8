import type { Grouped } from "@sdi/core";
import { openingBlocks } from "../content/opening.js";
import { groupLabel } from "../group-keys.js";
import { isGrouped } from "../kind.js";
import type { FigureOptions } from "../svg/figure.js";
import { escapeMarkup } from "../text/escape-markup.js";
import type { Warned } from "../warnings.js";
import type { Wording } from "../wording.js";
import type { HtmlSection } from "./blocks.js";
import { blocksHtml, groupAnchor, sectionsHtml } from "./blocks.js";
import { page } from "./page.js";

export interface ReportOptions extends FigureOptions, Wording {
  /** The report's heading. Default: one that names the outcome. */
  readonly title?: string;
  /** The command that gives this result. Default: none is shown. */
  readonly command?: string;
  /** The version of SDI that made it. Default: none is shown. */
  readonly version?: string;
  /** The files that were read, each with the SHA-256 of its bytes in hexadecimal. Default: none is shown. */
  readonly inputs?: readonly { readonly name: string; readonly sha256: string }[];
}

interface Input {
  readonly outcome?: string | undefined;
  readonly result: Warned & { readonly n: number };
}

/** What tells one kind of report from another. */
export interface Kind<I extends Input> {
  readonly kicker: string;
  title(outcome: string): string;
  /** One result's part of the report, with its warnings beside its findings. */
  sections(input: I, options: FigureOptions, brief: boolean): HtmlSection[];
  /** The markup that sums up the groups, and links to each by `groupAnchor`. */
  overview(input: Grouped<I>, options: FigureOptions): string;
  /** The markup under "How to read this". */
  guide(inputs: readonly I[]): string;
  /** Sections that follow the guide, such as the method and its sources. */
  closing?(inputs: readonly I[]): HtmlSection[];
}

/** With more groups than this, each gets a brief account, to keep the file small. */
const mostFullGroups = 12;

/** A whole HTML file. */
export function report<I extends Input>(kind: Kind<I>, input: I | Grouped<I>, options: ReportOptions): string {
  const { command, version, inputs = [], title = kind.title(inputsOf(input)[0]?.outcome ?? "the outcome") } = options;
  const made = [
    ...inputs.map(
      ({ name, sha256 }) => `<p>Input: ${escapeMarkup(name)}<br>SHA-256: <code>${escapeMarkup(sha256)}</code></p>`,
    ),
    command === undefined ? "" : `<pre><code>${escapeMarkup(command)}</code></pre>`,
    version === undefined ? "" : blocksHtml([{ kind: "note", text: `SDI ${version}` }]),
  ];
  const body = content(kind, input, options) + sectionsHtml([{ title: "How this was made", html: made.join("") }], 2);
  return page(kind.kicker, title, body);
}

/** What was read, the result or each group's, and the guide. */
export function content<I extends Input>(kind: Kind<I>, input: I | Grouped<I>, options: FigureOptions): string {
  const body = isGrouped(input)
    ? blocksHtml(openingBlocks(input)) + kind.overview(input, options) + groupsHtml(kind, input, options)
    : resultHtml(kind, input, options, false, 2);
  const inputs = inputsOf(input);
  const closing = [{ title: "How to read this", html: kind.guide(inputs) }, ...(kind.closing?.(inputs) ?? [])];
  return body + sectionsHtml(closing, 2);
}

function inputsOf<I extends Input>(input: I | Grouped<I>): I[] {
  return isGrouped(input) ? input.groups.flatMap((group) => ("result" in group ? [group.result] : [])) : [input];
}

function resultHtml<I extends Input>(
  kind: Kind<I>,
  input: I,
  options: FigureOptions,
  brief: boolean,
  rank: 2 | 3,
): string {
  return blocksHtml(openingBlocks(input.result)) + sectionsHtml(kind.sections(input, options, brief), rank);
}

function groupsHtml<I extends Input>(kind: Kind<I>, { groups }: Grouped<I>, options: FigureOptions): string {
  const brief = groups.length > mostFullGroups;
  const parts = groups.map((group, i) => {
    const html =
      "error" in group
        ? `<p class="notice">Not analysed: ${escapeMarkup(group.error.message)}</p>`
        : resultHtml(kind, group.result, options, brief, 3);
    const heading = `<h2>${escapeMarkup(groupLabel(group.key))}</h2>`;
    return `<section class="group" id="${groupAnchor(i)}">${heading}\n${html}</section>`;
  });
  return parts.join("\n");
}
