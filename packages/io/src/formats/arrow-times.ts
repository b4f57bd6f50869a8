import { type Field, type Schema, Type, tableFromIPC } from "@uwdata/flechette";
import { checkArrowLists } from "./arrow-layout.js";
import { instantsIn, pandasTimeTypes, periodType } from "./pandas-times.js";
import type { TimeType } from "./typed-cells.js";

/** What each field's numbers stand for, if they are times. */
export function arrowTimeTypes({ fields, metadata }: Schema): (TimeType | undefined)[] {
  const described = pandasTimeTypes(metadata?.get("pandas"));
  return fields.map(
    (field) => timeType(field) ?? (field.type.typeId === Type.Int ? described.get(field.name) : undefined),
  );
}

/** The decoder gives dates in milliseconds, and times of day and durations in units of 1000 to the power −unit seconds. */
function timeType({ type: stored, metadata }: Field): TimeType | undefined {
  const type = stored.typeId === Type.Dictionary ? stored.dictionary : stored;
  if (metadata?.get("ARROW:extension:name") === "pandas.period")
    return periodType(/"freq": ?"([^"]*)"/.exec(metadata.get("ARROW:extension:metadata") ?? "")?.[1] ?? "");
  if (type.typeId === Type.Date) return { kind: "date", toMilliseconds: Number };
  if (type.typeId === Type.Timestamp) return instantsIn(type.timezone || undefined);
  if (type.typeId !== Type.Time && type.typeId !== Type.Duration) return undefined;
  return { kind: "clock", toMilliseconds: (count) => (1000 * count) / 1000 ** type.unit };
}

/** Parquet has no durations, periods or zones. Arrow's writers keep their own schema beside the data, in base 64. */
export function timeTypesInSchema(base64: string): Map<string, TimeType | undefined> {
  try {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    checkArrowLists(bytes);
    const { schema } = tableFromIPC(bytes);
    return new Map(arrowTimeTypes(schema).map((type, j) => [schema.fields[j].name, type]));
  } catch {
    // The schema is an extra, and may have types that the decoder does not know.
    return new Map();
  }
}
