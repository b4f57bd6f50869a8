import { type CellSettings, type Coefficients, type LinearDesign, linearDesign, type PlannedCell } from "@sdi/simulate";

export type Cell = PlannedCell<LinearDesign>;

/** All that decides a cell's result, as plain data: a design's functions cannot be sent to a worker or stored. */
export interface CellData {
  readonly name: string;
  readonly k?: number;
  readonly coefficients: Coefficients;
  readonly settings: CellSettings;
}

export function toData({ design: { name, k, coefficients }, settings }: Cell): CellData {
  return { name, k, coefficients, settings };
}

export function fromData({ name, k, coefficients, settings }: CellData): Cell {
  return { design: linearDesign(coefficients, { name, k }), settings };
}
