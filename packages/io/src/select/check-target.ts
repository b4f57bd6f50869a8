// What a table says its forecasts are (quantiles, medians or draws), held against what they are about to be judged as.
import { option, phrase, type Warning, warning } from "@sdi/core";
import type { Column } from "../table.js";
import { isDrawName, isLevelName, isQuantileName, isStatisticName } from "../values/column-names.js";
import { list, quote } from "../wording.js";
import { boundsAmong } from "./bounds.js";
import { findDistinguishingColumns } from "./distinguish.js";
import { labelsAmong, toTwelveDigits } from "./labels.js";
import type { Layout } from "./layout.js";
import { chooseOutputType, holdsLevels, levelIn, OUTPUT_ID } from "./levels.js";
import { inWords, RemediableError } from "./remedies.js";
import { adviseOn } from "./repeated-rows.js";

/** Levels and draws that no option names are errors. `withForecast` gives the rows that hold a forecast. */
export function checkTarget(layout: Layout, withForecast: () => Uint32Array): Warning[] {
  const signs = [isLevelName, isDrawName, isStatisticName];
  if (!layout.table.columns.some(({ name }) => signs.some((sign) => sign(name)))) return [];
  const rows = withForecast();
  const other = otherLevels(layout, rows);
  if (other) throw levelsError(layout, rows, other);
  return [...checkDraws(layout, rows), ...checkMedians(layout, rows)];
}

interface Levels {
  readonly column: Column;
  readonly levels: readonly number[];
}

/** The quantile levels that each column states for these rows, where the forecasts are judged at one level or none. */
function statedLevels({ table, roles, options, level, draw }: Layout, rows: Uint32Array): Levels[] {
  if (options.alpha === undefined || level || draw || options.bounds || options.scores) return [];
  return [...roles].flatMap(([column, { role }]) => {
    if (!["level", "group", "pool", "unused"].includes(role) || !isLevelName(column.name)) return [];
    if (!holdsLevels(table, column)) return [];
    const levels = new Set(labelsAmong(table, column, rows).map(levelIn));
    return { column, levels: [...levels].filter((one) => one > 0 && one < 1).sort((a, b) => a - b) };
  });
}

/** The first column that marks rows as quantiles of other levels than the score's, with those levels. */
export function otherLevels(layout: Layout, rows: Uint32Array): Levels | undefined {
  // The median is a fair point forecast.
  const alpha = toTwelveDigits(layout.options.alpha ?? 0.5);
  // A plain "level" may be the confidence of a VaR, or of the interval beside a point forecast.
  const isConfidence = ({ column, levels }: Levels): boolean =>
    !isQuantileName(column.name) &&
    levels.length === 1 &&
    ((alpha < 0.5 && levels[0] === toTwelveDigits(1 - alpha)) ||
      [...boundsAmong(layout.spare).values()].some(({ side }) => side));
  return statedLevels(layout, rows)
    .filter((stated) => !isConfidence(stated))
    .map(({ column, levels }) => ({ column, levels: levels.filter((level) => level !== alpha) }))
    .find(({ levels }) => levels.length > 0);
}

function levelsError(layout: Layout, rows: Uint32Array, { column, levels }: Levels): RemediableError {
  const { alpha } = layout.options;
  const judged = typeof alpha === "number" ? `the score's level is ${toTwelveDigits(alpha)}` : "the score has no level";
  const fault = `column ${quote(column.name)} holds quantile levels (${list(levels)}), but ${judged}`;
  const found = findDistinguishingColumns({ ...layout, ...(!layout.time && { spare: [] }) }, rows, column);
  const { words, changes, suggestion } = adviseOn(layout, found);
  const advice = found.columns.length > 1 ? words : phrase`Judge each row at its own level with ${inWords(changes[0])}`;
  return new RemediableError("ambiguous-data", phrase`${fault}. ${advice}`, changes, suggestion);
}

/** Draws that are judged one by one reward a model for being too sure, and so pick the wrong winner. */
function checkDraws(layout: Layout, rows: Uint32Array): Warning[] {
  const { table, options, named, spare } = layout;
  const keys = [...named.by, ...(named.pool ?? [])];
  const column = table.columns.find(
    (one) =>
      [...spare, ...keys].includes(one) &&
      (isDrawName(one.name) || (one.name === OUTPUT_ID && chooseOutputType(table, rows).type === "sample")),
  );
  if (!column || layout.draw || layout.level || options.scores) return [];
  const [by, pool] = [layout.by, layout.pool].map((labels) => labels?.filter(({ name }) => name !== column.name));
  const without = { ...layout, by: by ?? [], pool, spare: [...new Set([...spare, column])] };
  const found = findDistinguishingColumns(without, rows);
  if (found.form.sample !== column.name) return [];
  const { words, changes, suggestion } = adviseOn(without, found);
  const fault = `column ${quote(column.name)} tells apart draws for the same outcome`;
  if (!keys.includes(column))
    throw new RemediableError("ambiguous-data", phrase`${fault}. ${words}`, changes, suggestion);
  const rest = Object.entries({ by, pool }).flatMap(([name, labels]) =>
    labels && (name === "by" ? named.by : (named.pool ?? [])).includes(column)
      ? [[name, labels.length > 0 ? labels.map((key) => key.name) : null]]
      : [],
  );
  const harm = "each is judged as a forecast of its own, which favours a model that is too sure";
  const message = phrase`${fault}, but ${harm}: judge them together with ${option("sample", column.name)}`;
  return [
    warning(
      "suspect-target",
      message,
      suggestion && { options: { ...Object.fromEntries(rest), ...suggestion.options } },
    ),
  ];
}

/** Under a mean score, rows whose type is "median" or whose level is 0.5. */
function checkMedians(layout: Layout, rows: Uint32Array): Warning[] {
  const { table, options } = layout;
  if (options.alpha !== null || layout.draw) return [];
  const types = table.columns
    .filter(({ name }) => isStatisticName(name))
    .map((column) => ({ column, labels: labelsAmong(table, column, rows).map((label) => label.toLowerCase()) }))
    .find(({ labels }) => labels.includes("median"));
  const halves = statedLevels(layout, rows).find(
    ({ column, levels }) => isQuantileName(column.name) && `${levels}` === "0.5",
  );
  const column = (types ?? halves)?.column;
  if (!column) return [];
  const score = "quantile:0.5";
  const isAll = !types || types.labels.length === 1;
  const fault = `column ${quote(column.name)} marks ${isAll ? "the forecasts" : "some forecasts"} as medians, but the score is for means`;
  const message = phrase`${fault}: judge medians with ${option("score", score)}`;
  return [warning("suspect-target", message, isAll ? { options: { score } } : undefined)];
}
