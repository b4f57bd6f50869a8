import { join } from "node:path";
import { simulationFigures } from "@sdi/report/figures";
import type { Simulation } from "@sdi/simulate";
import type { PlotFlags } from "../figure-flags.js";
import { figureFiles, type PlacedFigure } from "../images/figure-files.js";
import { writeFiles } from "../write-files.js";

/** Wide enough for a row of the quantile study's five levels, or of four mean designs. */
const WIDTH = { quantile: 1000, mean: 880 };

/** Serves `--plots`. Means and quantiles have different ranges of k, so each gets figures of its own. */
export async function writePlots(
  result: Simulation,
  folder: string,
  { plotFormat, plotWidth }: PlotFlags,
): Promise<void> {
  const figures = (["mean", "quantile"] as const).flatMap((study) => {
    const cells = result.cells.filter(({ alpha }) => (alpha === null) === (study === "mean"));
    const panels = new Set(cells.map(({ design, alpha }) => `${design} ${alpha}`)).size;
    const width = plotWidth ?? (panels > 4 ? WIDTH[study] : undefined);
    return simulationFigures({ ...result, cells }, { width }).map(
      (figure): PlacedFigure => [join(folder, `${study}-${figure.name}`), figure],
    );
  });
  writeFiles(await figureFiles(figures, plotFormat));
}
