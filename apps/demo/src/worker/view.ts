import type { Warning } from "@sdi/core";
import { formatTable } from "@sdi/report";
import { mcbDscFigure, reportParts } from "@sdi/report/figures";
import { type Analysis, commandLine } from "@sdi/run";
import { figureInput } from "@sdi/run/figures";
import { namesIn } from "../choices/choices.js";
import type { Advise } from "../choices/remedies.js";
import type { Looks, Source, View } from "../messages.js";
import { storedRequest } from "./download.js";

/** The axes reach as far as the playground's sliders can take the forecast, so that only the point moves. */
const PLAYGROUND_AXES = { mcb: 1.9, dsc: 0.85 } as const;
const LAST_ROWS = 10;

type Parts = Pick<View, "answer" | "figure" | "details" | "lastRows"> & { readonly doubts: readonly Warning[] };

/** The report's own content, drawn for the room that the page has, with buttons for its advice. */
export function view(analysis: Analysis, advise: Advise, files: readonly Source[], looks: Looks): View {
  const { result, comparisons = [] } = analysis;
  const groups = result.kind === "groups" ? result.groups : [];
  const warnings = [
    ...result.warnings,
    ...groups.flatMap((group) => ("error" in group ? group.error : group.result.warnings)),
  ];
  const parts = analysis.table ? tableParts(analysis, analysis.table, warnings) : drawnParts(analysis, looks);
  const further = warnings.filter(({ code }) => !parts.doubts.some((doubt) => doubt.code === code));
  const compare = comparisons.flatMap((one) => {
    const narrowed = [one.options.outcome, one.options.where].flatMap(namesIn).join(", ");
    const action = namesIn(one.options.forecasts).length > 1 ? "Compare these models" : "Decompose the score";
    return advise(one, comparisons.length > 1 ? `${action} (${narrowed})` : action);
  });
  return {
    ...parts,
    doubts: parts.doubts.map(({ code, message, suggestion }) => ({ code, message, remedies: advise(suggestion) })),
    remedies: [...further.flatMap(({ suggestion }) => advise(suggestion)), ...compare],
    groups: groups.map(({ key }) => Object.values(key).join(", ")),
    commandLine: commandLine(storedRequest(analysis, files)),
  };
}

/** A command that makes a table has no report, so all its warnings stand with the answer. */
function tableParts({ result, notes }: Analysis, table: NonNullable<Analysis["table"]>, warnings: Warning[]): Parts {
  const doubts = [...new Map(warnings.map((one) => [one.message, one])).values()];
  const lastRows = formatTable({ ...table, rows: table.rows.slice(-LAST_ROWS) }, { format: "table" });
  return { doubts, answer: notes?.join("\n") || result.answer, figure: "", details: "", lastRows };
}

function drawnParts(analysis: Analysis, { group, playground, ...sizes }: Looks): Parts {
  const { input } = figureInput(analysis);
  const { result, wording } = analysis;
  const shown = "groups" in input && group !== undefined ? { ...input, groups: [input.groups[group]] } : input;
  const parts = reportParts(shown as typeof input, { ...wording, ...sizes });
  if (!playground || result.kind !== "comparison") return parts;
  const { svg } = mcbDscFigure(result, { width: sizes.figureWidth, include: PLAYGROUND_AXES });
  return { ...parts, figure: `<figure>${svg}</figure>` };
}
