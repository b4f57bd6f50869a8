// Names that this package no longer owns. They stay for the programs that import them from here.
import * as core from "@sdi/core";

/** @deprecated Import it from `@sdi/core`. */
export const seededRandom: typeof core.seededRandom = core.seededRandom;
/** @deprecated Import it from `@sdi/core`. */
export type Random = core.Random;
