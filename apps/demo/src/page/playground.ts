import { biasAndNoise, type Example } from "../examples.js";
import { find } from "./element.js";

function slider(id: string): number {
  return find<HTMLInputElement>(id).valueAsNumber;
}

/** The example that the two sliders make. */
export const playground: Example = {
  title: "Bias and noise",
  file: "simulated-bias-noise.csv",
  about: "Spoil an ideal forecast in two ways, and watch where it goes.",
  choices: { task: "mean", outcome: "outcome" },
  csv: () => biasAndNoise(slider("bias"), slider("noise")),
};

export function showPlayground(svg: string): void {
  for (const id of ["bias", "noise"]) find(`${id}-value`).textContent = slider(id).toFixed(2).replace("-", "−");
  find("playground-figure").innerHTML = svg;
}
