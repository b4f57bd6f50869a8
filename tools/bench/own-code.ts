import { orthonormalize } from "@sdi/linalg";
import { quantileRegression } from "@sdi/regression";
import { quantileRegressionLp } from "@sdi/regression/lp";
import type { Cell, Table } from "@sdi/report";
import FFT from "fft.js";
import { fourier } from "../../packages/hac/dist/fourier.js";
import { sample } from "./data.js";
import { rounded, time } from "./timing.js";

/** The measurements that justify code of our own where a library exists. */
export function ownCode(): Table {
  const row = (label: string, ours: () => unknown, theirs: () => unknown): Cell[] => {
    const [own, library] = [time(ours), time(theirs)];
    return [label, String(rounded(own)), String(rounded(library)), library / own];
  };
  const transforms = [512, 4096, 131_072].map((n) => {
    const { outcome } = sample(n, 0);
    const plan = new FFT(2 * n);
    const [padded, out] = [new Float64Array(2 * n), new Float64Array(4 * n)];
    padded.set(outcome);
    const ours = (): unknown => fourier(outcome, 0);
    return row(`The padded transform of ${n} values; fft.js, planned`, ours, () => plan.realTransform(out, padded));
  });
  const { outcome, forecasts } = sample(500, 1);
  const basis = orthonormalize([forecasts.f1], 500);
  const solvers = row(
    "Quantile regression, n = 500; javascript-lp-solver",
    () => quantileRegression(basis, outcome, 0.05),
    () => quantileRegressionLp(basis, outcome, 0.05),
  );
  return {
    caption: "Own code beside libraries",
    columns: ["Ours; theirs", "Ours, ms", "Theirs, ms", { name: "Ratio", decimals: 1 }],
    rows: [...transforms, solvers],
  };
}
