import { SdiError } from "@sdi/core";
import { type BregmanDefinition, bregman } from "./bregman.js";
import { checkDefinition, probes } from "./check-definition.js";
import { REAL } from "./domain.js";
import { type GplDefinition, gpl } from "./gpl.js";
import type { Domain, QuantileScore, Score, SmoothScore } from "./score.js";

const SHAPES =
  "{ phi, derivatives: [first, second, third] } for a mean, { alpha, g, derivative } for a quantile, " +
  "or a score from @sdi/scores. Either object may also have a name and a domain";
/** Two ways to one number may differ by this share of it. */
const TOLERANCE = 1e-6;

/** A failure that already names its source. */
class ScoreFailure extends SdiError {}

/**
 * A score from code that is not ours, such as the default export of a user's file: a `Score`, or the plain object that
 * `bregman` or `gpl` takes. It is checked as they check theirs. Whenever its functions throw, or give no number inside
 * their domain, now or during a fit, the error names `source`.
 *
 * @example
 * checkScore({ alpha: 0.9, g: Math.log, derivative: (x) => 1 / x, domain: [0, Infinity] }, "my-score.mjs");
 */
export function checkScore(given: unknown, source: string): Score {
  try {
    return toScore(given, source);
  } catch (error) {
    throw failure(source, "", error);
  }
}

function toScore(given: unknown, source: string): Score {
  const fields: Partial<BregmanDefinition & GplDefinition & Pick<Score, "kind">> = Object(given);
  const { kind, name = source, domain = REAL, alpha, phi, derivatives, g, derivative, ...unknown } = fields;
  if (typeof given !== "object" || !(kind ?? phi ?? g)) refuse(`it must be ${SHAPES}`);
  if (typeof name !== "string") refuse("name must be text");
  const guard = guardFor(source, domain);
  if (kind === "smooth") return checkSmooth({ ...(given as SmoothScore), name, domain }, guard);
  if (kind === "quantile") return checkQuantile({ ...(given as QuantileScore), name, domain }, guard);
  const [extra] = Object.entries({ ...unknown, kind, ...(phi ? { alpha, g, derivative } : { derivatives }) }).filter(
    ([, value]) => value !== undefined,
  );
  if (extra) refuse(`it has the field "${extra[0]}", and must be ${SHAPES}`);
  if (!phi)
    return gpl({ name, domain, alpha: alpha as number, g: guard("g", g), derivative: guard("derivative", derivative) });
  const nth = (j: number) => guard(`derivatives[${j}]`, derivatives?.[j]);
  return bregman({ name, domain, phi: guard("phi", phi), derivatives: [nth(0), nth(1), nth(2)] });
}

function refuse(cause: string): never {
  throw new Error(cause);
}

function failure(source: string, place: string, error: unknown): ScoreFailure {
  if (error instanceof ScoreFailure) return error;
  const cause = error instanceof Error ? error.message : String(error);
  return new ScoreFailure("invalid-option", `the score in ${source} cannot be used: ${place}${cause}`);
}

type NumberFunction = (...values: number[]) => number;
type Guard = (label: string, f: NumberFunction | undefined) => NumberFunction;

/** Wraps a function so that its failures name the source. On an end of the domain, NaN only says "not defined here". */
function guardFor(source: string, domain: Domain): Guard {
  const isInside = (value: number): boolean => value > domain[0] && value < domain[1];
  return (label, f) => {
    if (typeof f !== "function") refuse(`${label} must be a function`);
    return (...values) => {
      try {
        const result = f(...values);
        if (typeof result !== "number") refuse(`it gave a value of type ${typeof result}, and must give a number`);
        if (Number.isNaN(result) && values.every(isInside))
          refuse(`it gave NaN inside its domain, (${domain.join(", ")})`);
        return result;
      } catch (error) {
        throw failure(source, `${label}(${values.join(", ")}) failed: `, error);
      }
    };
  };
}

function agrees(value: number, other: number): boolean {
  return Math.abs(value - other) <= TOLERANCE * Math.abs(other);
}

/** A quantile score is made again from its g, and its own loss must agree. */
function checkQuantile(score: QuantileScore, guard: Guard): QuantileScore {
  const { name, domain, target, transform } = score;
  const { g, derivative } = transform ?? { g: (x: number) => x, derivative: () => 1 };
  const made = gpl({
    name,
    domain,
    alpha: target?.alpha,
    g: guard("g", g),
    derivative: guard("derivative", derivative),
  });
  const [loss, points] = [guard("loss", score.loss), probes(domain)];
  if (!points.every((x) => agrees(loss(x, points[2]), made.loss(x, points[2])))) {
    refuse("loss is not (1{y ≤ x} − α)(g(x) − g(y)) for its own level and transform");
  }
  return { ...score, ...made, transform: transform ? made.transform : null };
}

/** A smooth score's derivatives must be those of its loss, and its minimum must be at its target. */
function checkSmooth(score: SmoothScore, guard: Guard): SmoothScore {
  const { name, domain, target, shape } = score;
  if (target?.functional !== "mean" && target?.functional !== "expectile")
    refuse("its target must be a mean or an expectile");
  const loss = guard("loss", score.loss);
  const cells = Array.from({ length: 4 }, () => new Float64Array(1));
  const nth = (order: 1 | 2): NumberFunction =>
    guard("derivatives", (x, y) => {
      score.derivatives(cells[0].fill(x), cells[1].fill(y), cells[2].fill(Number.NaN), cells[3].fill(Number.NaN));
      return cells[1 + order][0];
    });
  const [slope, curvature] = [nth(1), nth(2)];
  checkDefinition(name, domain, []);
  const points = probes(domain);
  const [low, high] = [points[0], points[4]];
  for (const y of [low, high]) {
    const functions = Object.entries({ loss, "its first derivative": slope, "its second derivative": curvature });
    checkDefinition(
      name,
      domain,
      functions.map(([label, f]) => [label, (x) => f(x, y)]),
    );
  }
  // The slope of a consistent score is w(x)(x − y), times the expectile's weight for that side, with w above 0.
  const side = (x: number, y: number): number =>
    target.functional === "mean" ? 1 : Math.abs(Number(y <= x) - target.alpha);
  const weight = (x: number, y: number): number => slope(x, y) / (x - y) / side(x, y);
  const inner = points.slice(1, 4);
  if (!inner.every((x) => weight(x, low) > 0 && agrees(weight(x, high), weight(x, low)))) {
    refuse(`its expected value is not lowest at the ${target.functional}`);
  }
  const isQuadratic = inner.every((x) => agrees(curvature(x, low), curvature(inner[0], high)));
  return {
    ...score,
    shape: shape === "quadratic" && !isQuadratic ? "general" : (shape ?? "general"),
    loss,
    meanLoss: undefined,
    losses(x, y, out) {
      for (let t = 0; t < x.length; t++) out[t] = loss(x[t], y[t]);
    },
    derivatives(x, y, first, second) {
      for (let t = 0; t < x.length; t++) [first[t], second[t]] = [slope(x[t], y[t]), curvature(x[t], y[t])];
    },
  };
}
