import { seededRandom } from "@sdi/core";
import type { Example } from "../examples.js";
import { find } from "./element.js";

/** A slider's value, which is also written beside it. */
function slider(id: string): number {
  const value = find<HTMLInputElement>(id).valueAsNumber;
  find(`${id}-value`).textContent = value.toFixed(2).replace("-", "−");
  return value;
}

/** The ideal forecast, and the same with a bias and noise added. The draws never change, so only those two move it. */
function biasAndNoise(bias: number, noise: number): string {
  const random = seededRandom(1, "bias and noise");
  const rows = Array.from({ length: 400 }, () => {
    const ideal = random.normal();
    return [ideal + 0.7 * random.normal(), ideal, ideal + bias + noise * random.normal()].map((x) => x.toFixed(3));
  });
  return ["outcome,ideal,yours", ...rows, ""].join("\n");
}

/** The example that the two sliders make. */
export const playground: Example = {
  title: "Bias and noise",
  about: "Spoil an ideal forecast in two ways, and watch where it goes.",
  choices: { command: "compare", options: { outcome: "outcome" } },
  files: () => ({ "simulated-bias-noise.csv": biasAndNoise(slider("bias"), slider("noise")) }),
};
