import type { SimulationCell } from "@sdi/simulate";

/** The cells that share each label, in the order of their first appearance. */
export function groupCells(
  cells: readonly SimulationCell[],
  label: (cell: SimulationCell) => string,
): [label: string, cells: SimulationCell[]][] {
  const groups = new Map<string, SimulationCell[]>();
  for (const cell of cells) {
    const group = groups.get(label(cell)) ?? [];
    group.push(cell);
    groups.set(label(cell), group);
  }
  return [...groups];
}

/** "mean-2b", or "quantile-1, alpha = 0.05". */
export function designLabel({ design, alpha }: SimulationCell): string {
  return alpha === null ? design : `${design}, alpha = ${alpha}`;
}

/** Whether the cells differ in a setting. */
export function varies(cells: readonly SimulationCell[], key: "k" | "n"): boolean {
  return cells.some((cell) => cell[key] !== cells[0][key]);
}
