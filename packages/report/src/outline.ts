import type { Grouped, Warning } from "@sdi/core";
import { option, spell } from "@sdi/core";
import type { Block, List } from "./blocks.js";
import type { Read } from "./content/opening.js";
import { readingBlocks } from "./content/opening.js";
import type { Context, Section } from "./sections/section.js";
import type { Canvas, Figure } from "./svg/figure.js";
import { listOf } from "./text/phrases.js";
import { isAboutReading, isDoubt, isSuspect, mergedWarnings, warningBlocks } from "./warnings.js";
import type { Wording } from "./wording.js";
/** One kind of result, as every format shows it. */
export interface Outline<Result, Input> {
  readonly sections: readonly Section<Result, Input>[];
  /** The sentences of the answer, most needed first. */
  answer(result: Result | Grouped<Result>, wording: Wording): string[];
  /** What was analysed, and how. */
  summary(result: Result, context: Context): string;
  /** The same for the notes of a LaTeX table, which stands alone. */
  sampleNote(result: Result, context: Context): string;
  /** The list of findings, given those of the sections. */
  findings(result: Result, items: readonly string[]): List;
  /** What ends the text, once for all the groups. */
  closingNote?(result: Result): string;
  /** All the groups at a glance. */
  overview(grouped: Grouped<Result>, context: Context): Block[];
  overviewFigures?(grouped: Grouped<Input>, canvas: Canvas): Figure[];
  /** Whether a text of this many groups goes on from the overview to each of them. */
  showsEachGroup(count: number, format: Context["format"]): boolean;
  /** Whether a group's short account in a report keeps its first figure. */
  readonly hasBriefFigure: boolean;
  /** The line above a report's title, and the title. */
  heading(results: readonly Result[], outcome: string | undefined): readonly [kicker: string, title: string];
}

export const mostSentences = 3;

export function answerText<Result extends Read, Input>(
  outline: Pick<Outline<Result, Input>, "answer">,
  result: Result | Grouped<Result>,
  wording: Wording,
): string {
  return withDoubt(frameOf(outline, result, wording), wording);
}

/** The answer starts by saying so if a warning casts doubt on the question, since it may be read without the warnings. */
function withDoubt({ doubts, answer }: Pick<Frame, "doubts" | "answer">, wording: Wording): string {
  const doubt = doubts.find(isSuspect);
  return doubt ? `${doubtSentence(doubt, wording)} ${answer}` : answer;
}

function doubtSentence({ code, suggestion }: Warning, { spelling }: Wording): string {
  const options = Object.entries(suggestion?.options ?? {}).flatMap(([name, value]) =>
    value === null
      ? []
      : [spell([option(name, typeof value === "object" ? Object.values(value).join() : value)], spelling)],
  );
  const advice = suggestion?.command === undefined ? listOf(options) : `the ${suggestion.command} command`;
  const doubt = code === "suspect-values" ? "some values may not be real" : "this may be the wrong question";
  return `A warning says that ${doubt}${advice === "" ? "" : `, and suggests ${advice}`}.`;
}

/** What a result says apart from its sections, in the pieces that the formats arrange. */
export interface Frame {
  readonly doubts: readonly Warning[];
  /** Without the sentence on the doubts. */
  readonly answer: string;
  /** What was read, with the warnings about that. */
  readonly reading: readonly Block[];
  /** The other warnings, which stand beside the findings. */
  readonly caveats: readonly Block[];
}

export function frameOf<Result extends Read, Input>(
  outline: Pick<Outline<Result, Input>, "answer">,
  result: Result | Grouped<Result>,
  wording: Wording,
): Frame {
  const warnings = mergedWarnings(result, wording);
  return {
    doubts: warnings.filter(isDoubt),
    answer: outline
      .answer(result, wording)
      .slice(0, mostSentences - Number(warnings.some(isSuspect)))
      .join(" "),
    reading: [...readingBlocks(result), ...warningBlocks(warnings.filter(isAboutReading), wording)],
    caveats: warningBlocks(
      warnings.filter((one) => !isDoubt(one) && !isAboutReading(one)),
      wording,
    ),
  };
}

export function openingBlocks({ doubts, answer }: Pick<Frame, "doubts" | "answer">, wording: Wording): Block[] {
  return [...warningBlocks(doubts, wording), { kind: "answer", text: withDoubt({ doubts, answer }, wording) }];
}

/** The findings of all the sections. There are none to list where the answer has said all. */
export function findingBlocks<Result, Input>(outline: Outline<Result, Input>, result: Result): List[] {
  const list = outline.findings(
    result,
    outline.sections.flatMap((section) => section.findings?.(result) ?? []),
  );
  return list.items.length > 0 ? [list] : [];
}

/** The method, in a paragraph for each section. */
export function methodOf<Result, Input>({ sections }: Outline<Result, Input>, result: Result): string[] {
  return sections.map((section) => (section.method?.(result) ?? []).filter(Boolean).join(" ")).filter(Boolean);
}
