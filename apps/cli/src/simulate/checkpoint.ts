// The file is { "sdiCheckpoint": 1, "cells": { KEY: TALLY } }. A key is a digest of all that decides a cell's result.
// So an entry is used only by the run that would compute it again; any other is kept unread.
import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { SdiError } from "@sdi/core";
import type { Tally } from "@sdi/simulate";
import { fileError } from "../failure.js";
import { writeFiles } from "../write-files.js";
import { type Cell, toData } from "./cell-data.js";

const FORMAT = 1;
/** Raise this only in a release that corrects simulated results, so that old and new ones are never mixed. */
const RESULTS = 1;

type Entries = Readonly<Record<string, unknown>>;

/** The tallies that the file holds for any of these cells, and the number of its other entries. */
export function readCheckpoint(path: string, cells: readonly Cell[]): { found: Map<Cell, Tally>; others: number } {
  const entries = readEntries(path);
  const found = new Map<Cell, Tally>();
  for (const cell of cells) {
    const entry = entries[keyOf(cell)];
    if (entry === undefined) continue;
    if (!isTally(entry, cell.settings.replications)) throw refusal(path, `a cell of ${cell.design.name} is damaged`);
    found.set(cell, entry);
  }
  return { found, others: Object.keys(entries).length - found.size };
}

/** Adds cells to those that the file holds by now. */
export function addToCheckpoint(path: string, finished: Iterable<readonly [Cell, Tally]>): void {
  const added = Object.fromEntries(Array.from(finished, ([cell, tally]) => [keyOf(cell), tally]));
  const text = `${JSON.stringify({ sdiCheckpoint: FORMAT, cells: { ...readEntries(path), ...added } })}\n`;
  writeFiles([{ path, content: text }]);
}

function keyOf(cell: Cell): string {
  const identity = JSON.stringify([RESULTS, toData(cell)]);
  return createHash("sha256").update(identity).digest("hex").slice(0, 32);
}

/** Any other kind of file is refused, because it would be written over. */
function readEntries(path: string): Entries {
  const text = readText(path);
  if (text === "") return {};
  const content = parse(text);
  if (!isRecord(content) || typeof content.sdiCheckpoint !== "number") throw refusal(path, "it holds something else");
  if (content.sdiCheckpoint !== FORMAT) throw refusal(path, "a later version of sdi wrote it");
  if (!isRecord(content.cells)) throw refusal(path, "its list of cells is damaged");
  return content.cells;
}

function readText(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return "";
    if (stats.isFile()) return readFileSync(path, "utf8");
  } catch (error) {
    throw fileError("read", path, error);
  }
  throw refusal(path, "it is not a regular file");
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isRecord(value: unknown): value is Entries {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isTally(entry: unknown, replications: number): entry is Tally {
  const isCount = (count: unknown): boolean =>
    Number.isInteger(count) && Number(count) >= 0 && Number(count) <= replications;
  return isRecord(entry) && entry.replications === replications && Object.values(entry).every(isCount);
}

function refusal(path: string, cause: string): SdiError {
  return new SdiError("invalid-option", `cannot use ${path} as a checkpoint: ${cause}; name another file`);
}
