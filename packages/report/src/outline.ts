import type { Grouped } from "@sdi/core";
import type { Block, List } from "./blocks.js";
import type { Context, Section } from "./sections/section.js";
import type { Warned } from "./warnings.js";
import { withWarnings } from "./warnings.js";
import type { Wording } from "./wording.js";
/** One kind of result, as every format shows it. */
export interface Outline<Result, Input> {
  readonly sections: readonly Section<Result, Input>[];
  /** What was analysed, and how. */
  summary(result: Result, context: Context): string;
  /** The same for the notes of a LaTeX table, which stands alone. */
  sampleNote(result: Result, context: Context): string;
  /** The list of findings, given those of the sections. */
  findings(result: Result, items: readonly string[]): List;
  /** What ends the text, once for all the groups. */
  closingNote(result: Result): string;
  /** All the groups at a glance. */
  overview(grouped: Grouped<Result>, context: Context): Block[];
}

/** The findings of all the sections, with the warnings that bear on them. */
export function findingBlocks<Result extends Warned, Input>(
  outline: Outline<Result, Input>,
  result: Result,
  wording: Wording,
): Block[] {
  const items = outline.sections.flatMap((section) => section.findings?.(result, wording) ?? []);
  return withWarnings(outline.findings(result, items), result.warnings);
}

/** The method, in a paragraph for each section. */
export function methodOf<Result, Input>({ sections }: Outline<Result, Input>, result: Result): string[] {
  return sections.map((section) => (section.method?.(result) ?? []).filter(Boolean).join(" ")).filter(Boolean);
}

/** One result for a terminal, Markdown or LaTeX. */
export function resultBlocks<Result extends Warned, Input>(
  outline: Outline<Result, Input>,
  result: Result,
  context: Context,
): Block[] {
  const { format, outcome = "" } = context;
  const data = [outline.sampleNote(result, context)];
  const tables = outline.sections
    .flatMap((section) => section.tables?.(result, context) ?? [])
    .map(({ float, ...table }) => ({
      ...table,
      float: { ...float, label: `${outcome} ${float?.label ?? table.caption}`, data },
    }));
  const notes = [
    ...(format === "latex" ? [] : [outline.closingNote(result)]),
    ...(format === "markdown" ? methodOf(outline, result) : []),
  ];
  return [
    { kind: "paragraph", text: outline.summary(result, context) },
    ...tables,
    ...findingBlocks(outline, result, context),
    ...notes.map((text): Block => ({ kind: "note", text })),
  ];
}
