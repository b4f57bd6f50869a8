import { option, phrase, SdiError } from "@sdi/core";
import type { Transform } from "./inputs.js";

interface Rule {
  forward(value: number): number;
  back(value: number): number;
  readonly needs: string;
}

export const TRANSFORMS: Readonly<Record<Transform, Rule>> = {
  log: { forward: Math.log, back: Math.exp, needs: "above 0" },
  log1p: { forward: Math.log1p, back: Math.expm1, needs: "above -1" },
  sqrt: { forward: Math.sqrt, back: (root) => Math.max(0, root) ** 2, needs: "of at least 0" },
};

/**
 * The transformed column. A value that the transform cannot take is an error, or NaN in a row of weight 0.
 * `weights` is `null` for values that are not rows of the data.
 */
export function transformed(
  transform: Transform | undefined,
  label: string,
  values: Float64Array,
  weights: Float64Array | undefined | null,
): Float64Array {
  if (!transform) return values;
  const { forward, needs } = TRANSFORMS[transform];
  return values.map((value, t) => {
    const result = forward(value);
    if (Number.isFinite(result)) return result;
    if (Number.isNaN(value) || weights?.[t] === 0) return Number.NaN;
    const place = weights === null ? "" : ` in row ${t + 1}`;
    const fault = phrase`${label} is ${value}${place}, but ${option("transform", transform)} needs values ${needs}`;
    const index = weights === null ? undefined : t;
    if (value !== 0) throw new SdiError("outside-domain", fault, index);
    const advice = phrase`${fault}; for counts, use ${option("transform", "log1p")}`;
    throw new SdiError("outside-domain", advice, index, { options: { transform: "log1p" } });
  });
}
