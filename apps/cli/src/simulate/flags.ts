import type { SimulateOptions } from "@sdi/simulate";
import type { PlotFlags } from "../figure-flags.js";
import type { OutputFlags } from "../output.js";

export interface SimulateFlags extends SimulateOptions, OutputFlags, PlotFlags {
  readonly design?: string[];
  readonly k?: number[];
  readonly alpha?: number[];
  readonly outcomeSlopes?: number[];
  readonly firstSlopes?: number[];
  readonly secondSlopes?: number[];
  readonly firstIntercept?: number;
  readonly secondIntercept?: number;
  readonly persistence?: number;
  readonly workers?: number;
  readonly checkpoint?: string;
}
