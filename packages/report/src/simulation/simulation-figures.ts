import { checkChoice } from "@sdi/core";
import type { ByTest, Simulation } from "@sdi/simulate";
import { canvasOf, type Figure, type FigureOptions } from "../svg/figure.js";
import { interceptFigures, populationFigures } from "./population-figures.js";
import { rejectionFigure } from "./rejection-figure.js";
import { testKeys } from "./test-names.js";

export interface SimulationFigureOptions extends FigureOptions {
  /** The tests whose rejection rates are drawn. Default: "score", "mcb" and "dsc". */
  readonly tests?: readonly (keyof ByTest<unknown>)[];
}

/**
 * The figures of a simulation. `rejection-rates` is against k, or against n where k is fixed. Where k varies there is
 * `population` too, and `intercept` for the design quantile-5.
 */
export function simulationFigures({ cells }: Simulation, options: SimulationFigureOptions = {}): Figure[] {
  const canvas = canvasOf(options);
  const tests = (options.tests ?? ["score", "mcb", "dsc"]).map((test) => checkChoice("tests", test, testKeys));
  if (cells.length === 0) return [];
  return [
    rejectionFigure(cells, tests, canvas),
    ...populationFigures(cells, canvas),
    ...interceptFigures(cells, canvas),
  ];
}
