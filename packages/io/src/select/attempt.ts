import { SdiError } from "@sdi/core";

/** The result of the work, or `undefined` if the data or the options do not allow it. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof SdiError) return undefined;
    throw error;
  }
}
