import { checkChoice, checkInteger, checkOptionNames, checkProbability, limits, SdiError } from "@sdi/core";
import type { Method } from "@sdi/inference";
import { ANALYSIS_OPTIONS, type Design } from "./design.js";
import { type OneOrMore, valuesOf } from "./one-or-more.js";
import type { CellSettings } from "./results.js";

export interface SimulateOptions {
  /** The rows in a sample. Default 500. */
  readonly n?: OneOrMore<number>;
  /** The samples in a cell. Default 5000. */
  readonly replications?: number;
  /** Default 1. */
  readonly seed?: number;
  /** Default "standard". All the methods see the same samples. */
  readonly method?: OneOrMore<Method>;
  /** A test rejects at p-values up to this, and intervals have the level 1 − `significance`. Default 0.1. */
  readonly significance?: number;
}

/** With this many, a rate is known to five decimals, and the smallest cell takes most of a day. */
const MOST_REPLICATIONS = 1e9;

/** One design at one sample size under one method. */
export interface PlannedCell<D extends Design = Design> {
  readonly design: D;
  readonly settings: CellSettings;
}

/** The cells that `simulate` would run, checked and in order: by design, then n, then method. */
export function planCells<D extends Design>(designs: OneOrMore<D>, options: SimulateOptions = {}): PlannedCell<D>[] {
  checkOptionNames(options, ["n", "replications", "seed", "method", "significance"]);
  const sizes = valuesOf("n", options.n ?? 500).map((n) => checkInteger("n", n, 8, limits.rows));
  const methods = valuesOf<Method>("method", options.method ?? "standard");
  for (const method of methods) checkChoice("method", method, ["standard", "refined", "robust"]);
  const replications = checkInteger("replications", options.replications ?? 5000, 1, MOST_REPLICATIONS);
  const significance = checkProbability("significance", options.significance ?? 0.1);
  const seed = checkInteger("seed", options.seed ?? 1, 0);
  return valuesOf<D>("designs", designs)
    .map(checkDesign)
    .flatMap((design) =>
      sizes.flatMap((n) =>
        methods.map((method) => ({ design, settings: { n, replications, method, significance, seed } })),
      ),
    );
}

function checkDesign<D extends Design>(design: D): D {
  if (typeof design?.name !== "string" || typeof design.generate !== "function") {
    const message = 'a design must have a name and a generate function; for the paper\'s, use paperDesigns("mean-2b")';
    throw new SdiError("invalid-option", message);
  }
  checkOptionNames(design, ["name", "k", "generate", "options", "population", "coefficients"]);
  checkOptionNames(design.options ?? {}, ANALYSIS_OPTIONS);
  const { name, k = 0, population } = design;
  if (!Number.isFinite(k)) throw new SdiError("invalid-option", `k of design "${name}" must be a number, got ${k}`);
  for (const key of ["mcb1", "dsc1", "mcb2", "dsc2"] as const) {
    if (!population || (Number.isFinite(population[key]) && population[key] >= 0)) continue;
    const message = `population.${key} of design "${name}" must be a number of at least 0, got ${population[key]}`;
    throw new SdiError("invalid-option", message);
  }
  return design;
}
