import { SdiError } from "@sdi/core";
import { type ColumnDescription, type Series, selectSeries, type Table } from "@sdi/io";
import { type Choices, defaultChoices } from "../choices.js";

/** From the surest sign of an outcome to the weakest. */
const outcomeNames = [
  /^(y|outcomes?|actuals?|obs|observed|observations?|truth|target|reali[sz]ed|returns?|ret|loss(es)?|pn?l|p&l)$/i,
  /(^|[^a-z])(outcome|actual|observed|true|truth|real|reali[sz]ed|returns?)($|[^a-z])/i,
];
const usualLevels = [0.01, 0.025, 0.05, 0.1];

/** First choices for a table, from its column names and its values. The user sees and can change every one. */
export function guessChoices(table: Table, columns: readonly ColumnDescription[]): Choices {
  const numbers = columns.filter(({ kind }) => kind === "number").map(({ name }) => name);
  const named = outcomeNames.map((pattern) => numbers.find((name) => pattern.test(name))).find(Boolean);
  const outcome = named ?? numbers.find((name) => looksBinary(table, name)) ?? numbers[0] ?? columns[0].name;
  const others = numbers.filter((name) => name !== outcome);
  const model =
    columns.find(({ name, kind }) => kind === "text" && /^(model|forecaster)(_?(id|name))?$/i.test(name))?.name ?? "";
  const values = others.find((name) => /predict|forecast|value|hat/i.test(name)) ?? others[0];
  const choices = { ...defaultChoices, outcome, model, forecasts: model && values ? [values] : others };
  return { ...choices, ...guessScore(outcome, firstSeries(table, choices)) };
}

function looksBinary({ columns, lines }: Table, name: string): boolean {
  const column = columns.find((candidate) => candidate.name === name);
  const cells = Array.from({ length: Math.min(lines.length, 200) }, (_, row) => String(column?.cell(row)));
  return cells.every((cell) => /^(0|1|true|false|na|)$/i.test(cell));
}

/** A table that cannot be used yet gives no hint. The analysis will say what is wrong with it. */
function firstSeries(table: Table, { outcome, forecasts, model }: Choices): Series | undefined {
  try {
    const [group] = selectSeries(table, { outcome, forecasts, model: model || undefined }).groups;
    return "series" in group ? group.series : undefined;
  } catch (error) {
    if (error instanceof SdiError) return undefined;
    throw error;
  }
}

function guessScore(name: string, series: Series | undefined): Partial<Choices> {
  if (!series || series.forecasts.size === 0) return {};
  const { outcome } = series;
  const forecasts = [...series.forecasts.values()];
  const positive = (values: Float64Array): boolean => values.every((value) => value > 0);
  const shareBelow = (sign: number): number[] =>
    forecasts.map((x) => outcome.reduce((count, y, t) => count + Number(y <= sign * x[t]), 0) / outcome.length);
  if (/reali[sz]ed|variance|^rv/i.test(name) && forecasts.every(positive) && outcome.every((y) => y >= 0)) {
    return { score: positive(outcome) ? "qlike" : "qlike-unnormalized" };
  }
  // Rare events and small counts lie below their mean most of the time, which is no sign of a quantile.
  if (outcome.every((y) => Number.isInteger(y) && y >= 0)) return {};
  const shares = shareBelow(1);
  if (shares.every((share) => share < 0.13)) return { score: "quantile", alpha: String(nearestLevel(shares)) };
  if (!shares.every((share) => share > 0.87)) return {};
  if (/ret|pn?l|p&l/i.test(name) && forecasts.every(positive)) {
    return { score: "quantile", varSign: "loss", alpha: String(nearestLevel(shareBelow(-1))) };
  }
  return { score: "quantile", alpha: String(1 - nearestLevel(shares.map((share) => 1 - share))) };
}

/** VaR models tend to have too many hits, so the one with the fewest is the best guide. */
function nearestLevel(shares: readonly number[]): number {
  const share = Math.min(...shares);
  return usualLevels.reduce((best, level) => (Math.abs(level - share) < Math.abs(best - share) ? level : best));
}
