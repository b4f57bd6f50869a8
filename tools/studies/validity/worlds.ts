import { meanWorlds } from "./mean-worlds.js";
import { returnWorld, varianceWorlds } from "./risk-worlds.js";
import type { World } from "./world.js";

export const worlds: readonly World[] = [...meanWorlds, returnWorld(0.05), returnWorld(0.01), ...varianceWorlds];

export function worldsNamed(...names: string[]): World[] {
  return worlds.filter(({ name }) => names.includes(name));
}
