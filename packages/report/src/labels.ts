import { option, phrase, SdiError, type Warning } from "@sdi/core";
import { isAboutReading, isSuspect } from "./warnings.js";

/** What to call forecasts and the outcome, by their names in the data. */
export type Labels = Readonly<Record<string, string>>;

/** The fields of results and figures' inputs that hold a name or a list of names, or are keyed by names. */
const naming = new Set([
  "name",
  "first",
  "second",
  "baseline",
  "nested",
  "betterBelow",
  "betterAbove",
  "outcome",
  "forecasts",
  "shortfalls",
  "regressors",
]);
/** These tell the user about the file, so they keep the file's names. */
const untouched = new Set(["error", "columns", "key"]);

function labelOf(name: string, labels: Labels = {}): string {
  return Object.hasOwn(labels, name) ? labels[name] : name;
}

/**
 * A result or a figure's input, grouped or not, with its forecasts and its outcome renamed. Series are shared, not copied.
 *
 * @example relabel(compare(data), { spf: "Professional forecasters" })
 */
export function relabel<Value>(value: Value, labels: Labels | undefined): Value {
  return labels && Object.keys(labels).length > 0 ? (renamed(value, false, labels) as Value) : value;
}

function renamed(value: unknown, holdsNames: boolean, labels: Labels): unknown {
  if (typeof value === "string") return holdsNames ? labelOf(value, labels) : value;
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) {
    return value.map((item) => renamed(item, holdsNames && typeof item === "string", labels));
  }
  const keyed = (entries: [string, unknown][]): [string, unknown][] =>
    entries.map(([name, series]) => [labelOf(name, labels), series]);
  if (value instanceof Map) return holdsNames ? new Map(keyed([...value])) : value;
  const entries = Object.entries(value);
  if (holdsNames && entries.every(([, series]) => Array.isArray(series) || ArrayBuffer.isView(series))) {
    return Object.fromEntries(keyed(entries));
  }
  return Object.fromEntries(
    entries.map(([field, inner]) => {
      if (field === "warnings") return [field, inner.map((one: Warning) => renamedWarning(one, labels))];
      // It holds no name, and a copy would compute the path of every pair.
      if (field === "fluctuation") return [field, inner];
      return [field, untouched.has(field) ? inner : renamed(inner, naming.has(field), labels)];
    }),
  );
}

/** A caveat on the findings stands beside the tables, so it uses their names. One about the file keeps the file's. */
function renamedWarning(warning: Warning, labels: Labels): Warning {
  if (isAboutReading(warning) || isSuspect(warning)) return warning;
  const rename = (text: string): string =>
    text.replace(/"([^"]*)"/g, (_, name: string) => `"${labelOf(name, labels)}"`);
  const pieces = warning.phrase?.map((piece) => (typeof piece === "string" ? rename(piece) : piece));
  return { ...warning, message: rename(warning.message), ...(pieces && { phrase: pieces }) };
}

/** Fails unless each label is for one of `names`, and all of those can still be told apart. */
export function checkLabels(labels: Labels, names: readonly string[]): void {
  const distinct = [...new Set(names)];
  const unknown = Object.keys(labels).find((name) => !distinct.includes(name));
  if (unknown !== undefined) {
    const known = distinct.map((name) => `"${name}"`).join(", ");
    throw new SdiError("unknown-name", phrase`${option("labels")} names "${unknown}", which is not one of ${known}`);
  }
  const owners = new Map<string, string>();
  for (const name of distinct) {
    const label = labelOf(name, labels);
    const other = owners.get(label);
    if (other !== undefined) {
      throw new SdiError(
        "invalid-option",
        phrase`${option("labels")} would call both "${other}" and "${name}" "${label}"`,
      );
    }
    owners.set(label, name);
  }
}
