import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Cell, Grid, Rate } from "./grid.js";

/** Runs each cell, or reads it from the folder if an earlier run left it there. */
export function runCells(cells: readonly Cell[], folder: string | undefined): Grid {
  if (folder !== undefined) mkdirSync(folder, { recursive: true });
  return cells.flatMap((cell) => ratesOf(cell, folder).map((rate) => ({ ...cell.place, ...rate })));
}

function ratesOf({ place, run }: Cell, folder: string | undefined): Rate[] {
  const name = Object.values(place).join(", ");
  const path = folder && join(folder, `${name.replace(/[^\w.]+/g, "-")}.json`);
  if (path && existsSync(path)) return JSON.parse(readFileSync(path, "utf8"));
  console.error(name);
  const rates = run();
  if (path) {
    writeFileSync(`${path}.tmp`, JSON.stringify(rates));
    renameSync(`${path}.tmp`, path);
  }
  return rates;
}
