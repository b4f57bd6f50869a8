import { meanWorlds } from "./mean-worlds.js";
import { returnWorld, varianceWorld } from "./risk-worlds.js";
import type { World } from "./world.js";

export const worlds: readonly World[] = [...meanWorlds, varianceWorld, returnWorld(0.05), returnWorld(0.01)];
