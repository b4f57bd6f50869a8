import { type ErrorCode, SdiError } from "@sdi/core";
import { runReplications, type Tally } from "@sdi/simulate";
import { type CellData, fromData } from "./cell-data.js";

export interface Task {
  readonly cell: CellData;
  readonly from: number;
  readonly to: number;
}

/** A thrown error loses its class between threads, so it travels as data. */
export type Reply = { readonly tally: Tally } | { readonly code: ErrorCode; readonly message: string };

export default function work({ cell, from, to }: Task): Reply {
  try {
    return { tally: runReplications(fromData(cell), from, to) };
  } catch (error) {
    if (error instanceof SdiError) return { code: error.code, message: error.message };
    throw error;
  }
}
