import type { Grouped, Warning } from "@sdi/core";
import type { Block } from "../blocks.js";
import type { Read } from "../content/opening.js";
import { groupLabel, groupResults } from "../group-keys.js";
import { isGrouped } from "../kind.js";
import type { Outline } from "../outline.js";
import { findingBlocks, frameOf, methodOf, openingBlocks } from "../outline.js";
import type { Context } from "../sections/section.js";
import type { Canvas, Figure, FigureOptions } from "../svg/figure.js";
import { canvasOf } from "../svg/figure.js";
import { escapeMarkup } from "../text/escape-markup.js";
import type { Wording } from "../wording.js";
import { messageOf } from "../wording.js";
import type { HtmlSection } from "./blocks.js";
import { blocksHtml, figuresHtml, groupAnchor, sectionsHtml } from "./blocks.js";
import { page } from "./page.js";
export interface ReportOptions extends ContentOptions {
  /** The report's heading. Default: one that names the outcome. */
  readonly title?: string;
  /** The command that gives this result. Default: none is shown. */
  readonly command?: string;
  /** The version of SDI that made it. Default: none is shown. */
  readonly version?: string;
  /** The files that were read, each with the SHA-256 of its bytes in hexadecimal. Default: none is shown. */
  readonly inputs?: readonly { readonly name: string; readonly sha256: string }[];
}

export interface ContentOptions extends FigureOptions, Wording {
  /** The width of the first figure, in pixels. Default: `width`. */
  readonly figureWidth?: number | undefined;
  /** The height that it keeps within, if it is the MCB–DSC plot and stays readable. Default: no limit. */
  readonly figureHeight?: number | undefined;
}

/** The first screen of a report, apart from the rest. */
export interface ReportParts {
  /** The warnings that must be read before the answer, merged over the groups, with their suggestions. */
  readonly doubts: readonly Warning[];
  /** What `answerOf` gives, without its sentence on the doubts. It is text, and not markup. */
  readonly answer: string;
  /** The markup of the first figure with its caption. It is empty if there is none. */
  readonly figure: string;
  /** The markup of all the rest. */
  readonly details: string;
}

interface Input<Result> {
  readonly outcome?: string | undefined;
  readonly result: Result;
}

/** With more groups than this, each gets a brief account, to keep the file small. */
const mostFullGroups = 12;

/** A whole HTML file. */
export function report<R extends Read, I extends Input<R>>(
  outline: Outline<R, I>,
  input: I | Grouped<I>,
  options: ReportOptions,
): string {
  const each = inputsOf(input);
  const [kicker, byDefault] = outline.heading(
    each.map(({ result }) => result),
    each[0]?.outcome,
  );
  const { command, version, inputs = [], title = byDefault } = options;
  const made = [
    ...inputs.map(
      ({ name, sha256 }) => `<p>Input: ${escapeMarkup(name)}<br>SHA-256: <code>${escapeMarkup(sha256)}</code></p>`,
    ),
    command === undefined ? "" : blocksHtml([{ kind: "command", text: command }]),
    version === undefined ? "" : blocksHtml([{ kind: "note", text: `SDI ${version}` }]),
  ];
  const body =
    content(outline, input, options) + sectionsHtml([{ title: "How this was made", html: made.join("") }], 2);
  return page(kicker, title, body);
}

/** A single group as a result of its own, with what was said of the whole table. Any other input stays as it is. */
export function withoutSingleGroup<R extends Read, I extends Input<R>>(input: I | Grouped<I>): I | Grouped<I> {
  if (!isGrouped(input) || input.groups.length !== 1 || "error" in input.groups[0]) return input;
  const { reading, warnings }: Read = input;
  const own = input.groups[0].result;
  return { ...own, result: { ...own.result, reading, warnings: [...warnings, ...own.result.warnings] } };
}

/** The doubts, the answer, the first figure and the details. */
export function content<R extends Read, I extends Input<R>>(
  outline: Outline<R, I>,
  input: I | Grouped<I>,
  options: ContentOptions,
): string {
  return joined(partsOfReport(outline, input, options), options);
}

export function partsOfReport<R extends Read, I extends Input<R>>(
  outline: Outline<R, I>,
  input: I | Grouped<I>,
  options: ContentOptions,
): ReportParts {
  const parts = isGrouped(input) ? groupParts(outline, input, options) : resultParts(outline, input, options, 2);
  const results = inputsOf(input).map(({ result }) => result);
  return { ...parts, details: parts.details + sectionsHtml(closingSections(outline, results), 2) };
}

function joined(parts: ReportParts, wording: Wording): string {
  return blocksHtml(openingBlocks(parts, wording)) + parts.figure + parts.details;
}

function firstCanvas({ width, figureWidth = width, figureHeight }: ContentOptions): Canvas {
  return { ...canvasOf({ width: figureWidth }), height: figureHeight };
}

function inputsOf<I extends object>(input: I | Grouped<I>): I[] {
  return isGrouped(input) ? groupResults(input) : [input];
}

function resultParts<R extends Read, I extends Input<R>>(
  outline: Outline<R, I>,
  input: I,
  options: ContentOptions,
  rank: 2 | 3,
  isBrief = false,
): ReportParts {
  const { result, outcome } = input;
  const context: Context = { ...options, format: "html", outcome, isBrief };
  const { doubts, answer, reading, caveats } = frameOf<R, I>(outline, result, context);
  const canvas = canvasOf(options);
  let first: Figure | undefined;
  const sections = outline.sections.map(({ title, htmlClass, tables, figures }): HtmlSection => {
    const isDrawn = !isBrief || (outline.hasBriefFigure && !first);
    const draw = (size: Canvas): Figure[] => (isDrawn && figures?.(input, { ...size, isInReport: true })) || [];
    const drawn = draw(canvas);
    if (!first && drawn.length > 0) {
      const isResized = rank === 2 && (options.figureWidth ?? options.figureHeight) !== undefined;
      [first] = isResized ? draw(firstCanvas(options)) : drawn;
      drawn.shift();
    }
    return { title, htmlClass, html: blocksHtml(tables?.(result, context) ?? []) + figuresHtml(isBrief ? [] : drawn) };
  });
  const summary: Block = { kind: "paragraph", text: outline.summary(result, context) };
  const findings = blocksHtml([...findingBlocks(outline, result), ...caveats, summary]);
  const details = blocksHtml(reading) + sectionsHtml([{ title: "Findings", html: findings }, ...sections], rank);
  return { doubts, answer, figure: figuresHtml(first ? [first] : []), details };
}

function groupParts<R extends Read, I extends Input<R>>(
  outline: Outline<R, I>,
  input: Grouped<I>,
  options: ContentOptions,
): ReportParts {
  const groups = input.groups.map((group) => ("result" in group ? { ...group, result: group.result.result } : group));
  const grouped: Grouped<R> = { ...input, groups };
  const [typical] = inputsOf(input);
  const { doubts, answer, reading, caveats } = frameOf<R, I>(outline, grouped, options);
  const overview = typical ? outline.overview(grouped, { ...options, format: "html", outcome: typical.outcome }) : [];
  const isBrief = groups.length > mostFullGroups;
  const each = input.groups.map((group, i) => {
    const html =
      "error" in group
        ? `<p class="notice">Not analysed: ${escapeMarkup(messageOf(group.error, options))}</p>`
        : joined(resultParts(outline, group.result, options, 3, isBrief), options);
    const heading = `<h2>${escapeMarkup(groupLabel(group.key))}</h2>`;
    return `<section class="group" id="${groupAnchor(i)}">${heading}\n${html}</section>`;
  });
  return {
    doubts,
    answer,
    figure: figuresHtml(outline.overviewFigures?.(input, firstCanvas(options)) ?? []),
    details: blocksHtml([...reading, ...overview, ...caveats]) + each.join("\n"),
  };
}

/** The terms, the method and the sources that it names, each once however many groups share it. */
function closingSections<R, I>(outline: Outline<R, I>, results: readonly R[]): HtmlSection[] {
  const terms = new Map(
    outline.sections.flatMap(({ terms }) => results.flatMap((one) => Object.entries(terms?.(one) ?? {}))),
  );
  const glossary = [...terms].map(([term, text]) => `<dt>${escapeMarkup(term)}</dt><dd>${escapeMarkup(text)}</dd>`);
  const method = [...new Set(results.flatMap((result) => methodOf(outline, result)))];
  const sources = outline.sections
    .flatMap(({ sources = [] }) => sources)
    .filter(([authors]) => method.some((paragraph) => paragraph.includes(authors)))
    .map(([authors, year, ...rest]) => `${[year ? `${authors} (${year})` : authors, ...rest].join(". ")}.`)
    .sort();
  return [
    { title: "How to read this", html: glossary.length > 0 ? `<dl>${glossary.join("\n")}</dl>` : "" },
    { title: "Method", html: blocksHtml(method.map((text) => ({ kind: "paragraph", text }))) },
    { title: "Sources", html: blocksHtml(sources.map((text) => ({ kind: "note", text }))) },
  ];
}
