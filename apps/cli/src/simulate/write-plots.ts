import { join } from "node:path";
import { simulationFigures } from "@sdi/report/figures";
import type { Simulation } from "@sdi/simulate";
import { parseHTML } from "linkedom";
import { writeFiles } from "../write-files.js";

/** Wide enough for a row of the quantile study's five levels, or of four mean designs. */
const WIDTH = { quantile: 1000, mean: 880 };

/** Serves `--plots`. Means and quantiles have different ranges of k, so each gets figures of its own. */
export function writePlots(result: Simulation, folder: string): void {
  const { document } = parseHTML("<html></html>");
  const files = (["mean", "quantile"] as const).flatMap((study) => {
    const cells = result.cells.filter(({ alpha }) => (alpha === null) === (study === "mean"));
    const panels = new Set(cells.map(({ design, alpha }) => `${design} ${alpha}`)).size;
    const figures = simulationFigures({ ...result, cells }, { document, width: panels > 4 ? WIDTH[study] : undefined });
    return figures.map(({ name, svg }) => ({ path: join(folder, `${study}-${name}.svg`), text: svg }));
  });
  writeFiles(files);
}
