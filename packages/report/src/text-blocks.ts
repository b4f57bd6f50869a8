import type { Grouped } from "@sdi/core";
import type { Block } from "./blocks.js";
import type { Read } from "./content/opening.js";
import { groupLabel, groupResults } from "./group-keys.js";
import { isGrouped } from "./kind.js";
import type { Outline } from "./outline.js";
import { answerText, findingBlocks, frameOf, methodOf, openingBlocks } from "./outline.js";
import type { Context } from "./sections/section.js";
import { listOf } from "./text/phrases.js";
import { mergedWarnings, mergeGroups, warningBlocks } from "./warnings.js";
import type { Wording } from "./wording.js";
import { messageOf } from "./wording.js";
/** A result or its groups for a terminal, Markdown or LaTeX: the doubts, the answer, the tables, and then the details. */
export function textBlocks<Result extends Read, Input>(
  outline: Outline<Result, Input>,
  result: (Result | Grouped<Result>) & Read,
  given: Context,
): Block[] {
  const context = { ...given, outcome: given.outcome, time: result.reading?.time };
  const frame = frameOf<Result, Input>(outline, result, context);
  const opening = [...openingBlocks(frame, context), ...frame.reading];
  if (!isGrouped<Result>(result)) {
    return [
      ...opening,
      ...bodyBlocks(outline, result, context),
      ...frame.caveats,
      ...noteBlocks(outline, [result], context),
    ];
  }
  const results = groupResults<Result>(result);
  const isEachShown = outline.showsEachGroup(result.groups.length, context.format);
  // A group need not span the times of the whole file.
  const inGroup = { ...context, time: undefined };
  const each = (isEachShown ? result.groups : []).flatMap((group): Block[] => [
    { kind: "heading", text: groupLabel(group.key) },
    ...("result" in group
      ? [
          { kind: "answer", text: answerText(outline, group.result, context) } as const,
          ...bodyBlocks(outline, group.result, inGroup),
        ]
      : [{ kind: "paragraph", text: `Not analysed: ${messageOf(group.error, context)}` } as const]),
  ]);
  return [
    ...opening,
    ...(results.length > 0 ? outline.overview(result, context) : []),
    ...(isEachShown ? [] : failureBlocks(result, context)),
    ...frame.caveats,
    ...each,
    ...(isEachShown ? [] : extraBlocks(outline, result, inGroup)),
    ...noteBlocks(outline, isEachShown ? results : results.slice(0, 1), context),
  ];
}

/** The extras that were asked for, where the groups share one table: in full for a few groups, and else by name. */
function extraBlocks<Result, Input>(
  outline: Outline<Result, Input>,
  grouped: Grouped<Result>,
  context: Context,
): Block[] {
  const results = groupResults(grouped);
  const sections = outline.sections.filter(
    ({ isExtra, findings, tables }) =>
      isExtra && results.some((one) => findings?.(one).length || tables?.(one, context).length),
  );
  const note = "The report and the JSON have each group in full.";
  if (sections.length === 0) return [{ kind: "note", text: note }];
  if (!outline.showsEachGroup(grouped.groups.length, "table")) {
    const titles = listOf(sections.map(({ title }) => `"${title}"`));
    return [{ kind: "note", text: `With so many groups, this leaves out each group's ${titles}. ${note}` }];
  }
  const extras = { ...outline, sections };
  const each = grouped.groups.flatMap((group): Block[] =>
    "result" in group
      ? [
          { kind: "heading", text: groupLabel(group.key) },
          ...tableBlocks(extras, group.result, context),
          ...findingBlocks(extras, group.result),
        ]
      : [],
  );
  return [...each, { kind: "note", text: note }];
}

function bodyBlocks<Result, Input>(outline: Outline<Result, Input>, result: Result, context: Context): Block[] {
  const tables = tableBlocks(outline, result, context);
  return [{ kind: "paragraph", text: outline.summary(result, context) }, ...tables, ...findingBlocks(outline, result)];
}

function tableBlocks<Result, Input>(outline: Outline<Result, Input>, result: Result, context: Context): Block[] {
  const data = [outline.sampleNote(result, context)];
  return outline.sections
    .flatMap((section) => section.tables?.(result, context) ?? [])
    .map(({ float, ...table }) => ({
      ...table,
      float: { ...float, label: `${context.outcome ?? ""} ${float?.label ?? table.caption}`, data },
    }));
}

/** The terms, and in Markdown the method, each once however many groups share it. */
function noteBlocks<Result, Input>(
  outline: Outline<Result, Input>,
  results: readonly Result[],
  { format }: Context,
): Block[] {
  if (format === "latex") return [];
  const notes = results.flatMap((result) => [
    outline.closingNote?.(result) ?? "",
    ...(format === "markdown" ? methodOf(outline, result) : []),
  ]);
  return [...new Set(notes)].filter(Boolean).map((text) => ({ kind: "note", text }));
}

/** The groups that have no result, with each cause once. */
function failureBlocks({ groups }: Grouped<unknown>, wording: Wording): Block[] {
  const failures = groups.flatMap(({ key, ...group }) =>
    "error" in group
      ? [
          {
            code: group.error.code,
            message: `not analysed: ${messageOf(group.error, wording)}`,
            group: groupLabel(key),
          },
        ]
      : [],
  );
  return warningBlocks(mergedWarnings({ warnings: mergeGroups(failures, groups.length) }, wording), wording);
}
