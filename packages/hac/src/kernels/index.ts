import { bartlett } from "./bartlett.js";
import type { Kernel } from "./kernel.js";
import { parzen } from "./parzen.js";
import { quadraticSpectral } from "./quadratic-spectral.js";

export const kernelNames = ["quadratic-spectral", "bartlett", "parzen"] as const;
export type KernelName = (typeof kernelNames)[number];

export const kernels: Readonly<Record<KernelName, Kernel>> = {
  "quadratic-spectral": quadraticSpectral,
  bartlett,
  parzen,
};
