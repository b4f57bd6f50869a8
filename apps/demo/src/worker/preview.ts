import { limits, SdiError } from "@sdi/core";
import {
  type ColumnRole,
  type CombinedTable,
  type Role,
  type SelectOptions,
  suggestRiskColumns,
  suggestRoles,
  type Table,
} from "@sdi/io";
import { levelInName } from "@sdi/scores";
import type { Preview, Question } from "../messages.js";
import type { Choices } from "../options/choices.js";
import { inForce } from "../options/controls.js";
import { type RoleName, roleNames } from "../options/roles.js";
import { selectOptions } from "./analyse.js";
import type { Workspace } from "./workspace.js";

const FIRST_ROWS = 4;

/** The roles that the reader finds by itself. A column has any other only if the choices name it. */
const foundRoles: Partial<Record<Role, RoleName>> = { forecast: "forecasts", score: "scores", time: "time" };

/** The table's first rows, and each column's role as the analysis will take it. */
export async function preview(workspace: Workspace, asked: Question, guess: boolean): Promise<Preview> {
  const guessed = guess ? guessRoles(workspace, await workspace.table(asked), asked.choices) : {};
  const choices = inForce({ ...asked.choices, ...guessed });
  const question = { ...asked, choices };
  const combined = await workspace.table(question);
  const { table, model } = combined;
  // Choices that do not yet make series must still be shown, so that they can be mended.
  const selection = await workspace.selection(question).catch((error: unknown) => {
    if (error instanceof SdiError) return undefined;
    throw error;
  });
  const found = selection?.columns ?? suggestRoles(table, asSelected(choices, combined)).columns;
  const rows = table.lines.length;
  const columns = table.columns.map(({ name, cell }) => ({
    name,
    ...castOf(name, { ...choices, model }, found),
    cells: Array.from({ length: Math.min(rows, FIRST_ROWS) }, (_, row) => shortened(cell(row))),
  }));
  const forecasts = selection?.reading?.forecasts ?? [];
  return { rows, columns, guessed, offers: { forecasts, models: model ? distinct(table, model) : forecasts } };
}

/** All the guessing is the reader's. This only asks it the question that fits the task. */
function guessRoles(workspace: Workspace, combined: CombinedTable, choices: Choices): Partial<Choices> {
  workspace.progress({ step: "Looking at the columns" });
  const { table } = combined;
  const given = { ...selectOptions(choices, combined), alpha: null };
  if (choices.task === "risk") {
    const { pnl, loss, var: risks, es } = suggestRiskColumns(table);
    const levels = [...new Set(risks.map(levelInName))];
    const stated = levels.length === 1 ? levels[0] : undefined;
    const confidence = stated && `${Number((100 * Math.max(stated, 1 - stated)).toFixed(6))}%`;
    const columns = { pnl: some(pnl), loss: loss ? [loss] : undefined, var: some(risks), es: some(es) };
    return { ...columns, confidence: choices.confidence ?? (confidence || undefined) };
  }
  const bounded = choices.task === "quantiles" ? suggestRoles(table, { ...given, bounds: true }) : undefined;
  const hasBounds = bounded?.columns.some(({ role }) => role === "forecast") && !bounded.options.quantile;
  const { outcome, forecasts, scores, model, quantile, pool, bounds } = (
    bounded && hasBounds ? bounded : suggestRoles(table, given)
  ).options;
  // The column of models that several files make is made anew each time.
  const own = { model: combined.model ? undefined : model, scores: scores === true ? undefined : scores };
  return { outcome, forecasts, quantile, pool: pool ?? undefined, bounds, ...own };
}

function some(names: readonly string[]): readonly string[] | undefined {
  return names.length > 0 ? names : undefined;
}

function asSelected(choices: Choices, combined: CombinedTable): SelectOptions {
  const { pnl, loss, quantile, bounds = false } = choices;
  const risk = choices.task === "risk" && { outcome: (pnl ?? loss)?.[0], forecasts: choices.var ?? [] };
  return { ...selectOptions(choices, combined), quantile, bounds, ...risk };
}

function castOf(
  name: string,
  choices: Choices,
  found: readonly ColumnRole[],
): { role: RoleName | undefined; reason: string } {
  const named = roleNames.find((role) => [choices[role]].flat().includes(name));
  const partner = named === "es" ? choices.var?.[choices.es?.indexOf(name) ?? -1] : undefined;
  if (named) return { role: named, reason: partner ? `goes with ${partner}` : "" };
  const { role = "unused", reason = "" } = found.find((column) => column.name === name) ?? {};
  if (role === "unused") return { role: undefined, reason };
  return { role: foundRoles[role], reason: "" };
}

/** Typed formats give every digit of a number, which is more than a glance needs. */
function shortened(cell: string | number): string {
  if (typeof cell === "string") return cell;
  return Number.isNaN(cell) ? "" : String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(7)));
}

/** More names than a table may have forecasts show that the column is not one of models. */
function distinct({ columns, lines }: Table, model: string): string[] {
  const column = columns.find(({ name }) => name === model);
  const names = new Set<string>();
  for (let row = 0; column && row < lines.length && names.size <= limits.forecasts; row++) {
    names.add(shortened(column.cell(row)));
  }
  return [...names].filter(Boolean);
}
