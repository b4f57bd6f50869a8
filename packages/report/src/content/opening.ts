import type { Block } from "../blocks.js";
import { isGrouped } from "../group-keys.js";
import { isAboutReading, type Warned, warningBlocks } from "../warnings.js";

/**
 * What every output starts with: the warnings about how the file was read. A set of groups has no findings of its own,
 * so all the warnings that its groups share stand here.
 */
export function openingBlocks(result: Warned): Block[] {
  return warningBlocks(isGrouped(result) ? result.warnings : result.warnings.filter(isAboutReading));
}
