import { option, phrase, SdiError, spell, type Warning } from "@sdi/core";
import { formatReading, mergedWarnings } from "@sdi/report";
import { backtestFigures, comparisonFigures, type Figure, groupFigures } from "@sdi/report/figures";
import { type Analysis, analyseRequest, applySuggestion, canFollow, formatAnalysis } from "@sdi/run";
import { figureInput, reportOf, workbookOf } from "@sdi/run/figures";
import { readColumns, type SentColumn } from "./columns.js";
import { framesOf } from "./frames.js";
import { type Call, changeOf, type Language, spellingOf, toOptions, writeCall } from "./language.js";

interface Message {
  readonly command: Call["command"];
  /** By the language's own names. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly data: readonly SentColumn[];
  readonly join?: readonly SentColumn[];
  readonly want: "result" | "figures" | "report";
  /** For figures: the name of the only one to give, the values of their group's key, and their width. */
  readonly figure?: string;
  readonly group?: unknown;
  readonly width?: number;
  /** For a report: its file's name, which says the format. */
  readonly file?: string;
}

/** `json` has an `error`, or what was wanted. A report is the `content`. */
interface Reply {
  readonly json: string;
  readonly content?: string | Uint8Array;
}

/** Answers one message. `numbers` hold the columns of its data, and then those of the table to join. */
export async function respond(
  json: string,
  numbers: Float64Array,
  language: Language,
  version: string,
): Promise<Reply> {
  const message: Message = JSON.parse(json);
  const spelling = spellingOf(language);
  const { command } = message;
  const options = { ...toOptions(language, command, message.options), ...(message.join && { join: ["join"] }) };
  const call = { command, options };
  try {
    const [data, joined] = readColumns([message.data, message.join ?? []], numbers);
    const request = { ...call, data, files: message.join && [{ name: "join", data: joined }] };
    const analysis = await analyseRequest(request, {
      spelling,
      writeRequest: (next) => writeCall(language, call, next),
      figures: message.want !== "result",
      forJson: message.want === "result",
    });
    if (analysis.failure) throw analysis.failure;
    if (message.want === "figures") return { json: JSON.stringify({ figures: draw(analysis, message) }) };
    if (message.want === "report") return { json: "{}", content: await write(analysis, message.file ?? "", version) };
    const text = analysis.table ? [formatReading(analysis.result), analysis.notes ?? []].flat().join("\n") : undefined;
    const reply = {
      // A table crosses once, as a frame, from which the other side makes the result's `rows`.
      result: analysis.result,
      text: (text ?? formatAnalysis(analysis)).trimEnd(),
      frames: framesOf(analysis, data),
      warnings: warningsOf(analysis).map((warning) => withAdvice(warning, language, call)),
    };
    return { json: JSON.stringify(reply) };
  } catch (error) {
    if (!(error instanceof SdiError)) throw error;
    const said = { ...error, message: spell(error.phrase ?? error.message, spelling) } as Warning;
    return { json: JSON.stringify({ error: withAdvice(said, language, call) }) };
  }
}

/** An error or a warning, with its suggestion as the language's arguments, and as a call at the end of the message. */
function withAdvice({ code, message, suggestion }: Warning, language: Language, call: Call): object {
  if (!suggestion || !canFollow(call, suggestion)) return { code, message };
  const next = applySuggestion(call, suggestion);
  const advised = `${message}\nTry: ${writeCall(language, call, next)}`;
  return { code, message: advised, suggestion: changeOf(language, call, next) };
}

/** The warnings that the command line prints. A group that failed has no rows in the frames, so it is one too. */
function warningsOf({ result, wording }: Analysis): Warning[] {
  if (result.kind !== "groups") return mergedWarnings(result, wording);
  const groups = result.groups.map((group) =>
    "result" in group
      ? group
      : { key: group.key, result: { warnings: [{ ...group.error, message: `not analysed: ${group.error.message}` }] } },
  );
  return mergedWarnings({ warnings: result.warnings, groups }, wording);
}

function draw(analysis: Analysis, { figure, group, width }: Message): Figure[] {
  const { kind, input } = figureInput(analysis);
  const groups = "groups" in input ? input.groups.filter((one) => "result" in one) : [];
  const labels = groups.map(({ key }) => Object.values(key).join(", "));
  const one = group === undefined ? input : groups[labels.indexOf([group].flat().join(", "))]?.result;
  if (!one || ("groups" in one && kind === "backtest")) {
    const known = labels.slice(0, 10).map((label) => JSON.stringify(label));
    const rule =
      known.length > 0 ? `must be one of the groups, such as ${known.join(", ")}` : "needs a result in groups";
    throw new SdiError("invalid-option", phrase`${option("group")} ${rule}`);
  }
  const artist = kind === "backtest" ? backtestFigures : "groups" in one ? groupFigures : comparisonFigures;
  const all = artist(one as never, { ...analysis.wording, width });
  const wanted = all.filter(({ name }) => name === (figure ?? name));
  if (wanted.length > 0) return wanted;
  const others = "groups" in one ? phrase`, and each ${option("group")} has its own` : "";
  const names = all.map(({ name }) => name).join(", ") || "none";
  throw new SdiError("unknown-name", phrase`there is no figure "${figure ?? ""}"; this result has ${names}${others}`);
}

function write(analysis: Analysis, file: string, version: string): string | Promise<Uint8Array> {
  if (/\.html?$/i.test(file)) return reportOf(analysis, { version });
  if (/\.xlsx$/i.test(file)) return workbookOf(analysis, { version });
  throw new SdiError("invalid-option", `a report is an .html file, or for a backtest an .xlsx file, got "${file}"`);
}
