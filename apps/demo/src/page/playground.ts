import { mcbDscFigure } from "@sdi/report/figures";
import { biasAndNoise, type Example } from "../examples.js";
import type { Analysis } from "../messages.js";
import { find } from "./find.js";
import { figureOptions } from "./results.js";

function slider(id: string): number {
  return find<HTMLInputElement>(id).valueAsNumber;
}

/** The example that the two sliders make. */
export const playground: Example = {
  title: "Bias and noise",
  file: "simulated-bias-noise.csv",
  about: "Spoil an ideal forecast in two ways, and watch where it goes.",
  choices: {},
  csv: () => biasAndNoise(slider("bias"), slider("noise")),
};

/** The axes reach as far as the sliders can take the forecast, so that only the point moves. */
const reach = { mcb: 1.9, dsc: 0.85 };

export function drawPlayground({ kind, result }: Analysis): void {
  for (const id of ["bias", "noise"]) find(`${id}-value`).textContent = slider(id).toFixed(2).replace("-", "−");
  const { width = 640 } = figureOptions();
  const options = { document, width: Math.min(width, 600), include: reach };
  find("playground-figure").innerHTML =
    kind === "compare" && !("groups" in result) ? mcbDscFigure(result, options).svg : "";
}
