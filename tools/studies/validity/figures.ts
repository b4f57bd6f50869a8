import { mkdirSync, writeFileSync } from "node:fs";
import { simulationFigures } from "@sdi/report/figures";
import type { SimulationCell } from "@sdi/simulate";
import { parseHTML } from "linkedom";
import { designName } from "./world.js";
import { worlds } from "./worlds.js";

const FIGURES = [
  { name: "size-zero", pair: "calibrated", tests: ["mcb1"] },
  { name: "power-equal", pair: "unequal", tests: ["mcb", "dsc"] },
] as const;

/** Rejection rates against n, with a panel for each world. */
export function writeFigures(all: readonly SimulationCell[], folder: URL): void {
  const { document } = parseHTML("<html></html>");
  mkdirSync(folder, { recursive: true });
  for (const { name, pair, tests } of FIGURES) {
    const cells = worlds.flatMap((world) =>
      all
        .filter(({ design }) => design === designName(world, pair))
        .map((cell) => ({ ...cell, design: world.name, alpha: null })),
    );
    const [{ svg }] = simulationFigures({ cells, warnings: [] }, { document, tests, width: 760 });
    writeFileSync(new URL(`validity-${name}.svg`, folder), svg);
  }
}
