import type { Simulation, SimulationCell } from "@sdi/simulate";
import type { Cell } from "../cell.js";
import { type Format, render } from "../format.js";
import { simulationBlocks } from "./simulation-blocks.js";
import { testKeys } from "./test-names.js";

const SETTINGS = ["design", "alpha", "k", "n", "replications", "method", "significance", "seed"] as const;
const MEASURES = ["population", "rejectionRate", "standardError", "unavailable", "coverage"] as const;

/**
 * A simulation as text that ends in a newline, in `format` (default `table`). CSV has a row for each cell and test.
 * Only JSON and CSV hold the coverage and the population values.
 *
 * @example formatSimulation(simulate(paperDesigns("mean-2b")), { format: "markdown" })
 */
export function formatSimulation(result: Simulation, { format = "table" }: { readonly format?: Format } = {}): string {
  return render(
    {
      data: () => result,
      tidy: () => ({ header: [...SETTINGS, "test", ...MEASURES], rows: result.cells.flatMap(tidyRows) }),
      blocks: () => simulationBlocks(result.cells),
    },
    format,
  );
}

function tidyRows(cell: SimulationCell): Cell[][] {
  const settings = SETTINGS.map((key) => cell[key]);
  return testKeys.map((test) => [...settings, test, ...MEASURES.map((key) => cell[key]?.[test] ?? null)]);
}
