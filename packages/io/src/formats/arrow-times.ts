import { type DataType, Type, tableFromIPC } from "@uwdata/flechette";
import { checkArrowLists } from "./arrow-layout.js";
import type { TimeType } from "./typed-cells.js";

/** The decoder gives dates in milliseconds, and times of day and durations in units of 1000 to the power −unit seconds. */
export function arrowTimeType(type: DataType): TimeType | undefined {
  if (type.typeId === Type.Date || type.typeId === Type.Timestamp) return { kind: "date", toMilliseconds: Number };
  if (type.typeId !== Type.Time && type.typeId !== Type.Duration) return undefined;
  return { kind: "clock", toMilliseconds: (count) => (1000 * count) / 1000 ** type.unit };
}

/** Parquet has no durations. Arrow's writers store them as integers, and their own schema in base 64 beside them. */
export function durationsInSchema(base64: string): Map<string, TimeType | undefined> {
  try {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    checkArrowLists(bytes);
    const { fields } = tableFromIPC(bytes).schema;
    const durations = fields.filter(({ type }) => type.typeId === Type.Duration);
    return new Map(durations.map(({ name, type }) => [name, arrowTimeType(type)]));
  } catch {
    // The schema is an extra, and may have types that the decoder does not know.
    return new Map();
  }
}
