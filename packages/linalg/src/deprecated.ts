// Names that this package no longer owns. They stay for the programs that import them from here.
import * as core from "@sdi/core";

/** @deprecated Import it from `@sdi/core`. */
export const checkChoice: typeof core.checkChoice = core.checkChoice;
/** @deprecated Import it from `@sdi/core`. */
export const checkInteger: typeof core.checkInteger = core.checkInteger;
/** @deprecated Import it from `@sdi/core`. */
export const checkLimit: typeof core.checkLimit = core.checkLimit;
/** @deprecated Import it from `@sdi/core`. */
export const checkOptionNames: typeof core.checkOptionNames = core.checkOptionNames;
/** @deprecated Import it from `@sdi/core`. */
export const checkProbability: typeof core.checkProbability = core.checkProbability;
/** @deprecated Import it from `@sdi/core`. */
export const limits: typeof core.limits = core.limits;
/** @deprecated Import it from `@sdi/core`. */
export const toColumn: typeof core.toColumn = core.toColumn;
/** @deprecated Import it from `@sdi/core`. */
export const toColumns: typeof core.toColumns = core.toColumns;
/** @deprecated Import it from `@sdi/core`. */
export const SdiError: typeof core.SdiError = core.SdiError;
/** @deprecated Import it from `@sdi/core`. */
export type SdiError = core.SdiError;
/** @deprecated Import it from `@sdi/core`. */
export type ErrorCode = core.ErrorCode;
/** @deprecated Import it from `@sdi/core`. */
export type GroupKey = core.GroupKey;
/** @deprecated Import it from `@sdi/core`. */
export type NamedColumn = core.NamedColumn;
/** @deprecated Import it from `@sdi/core`. */
export type NamedSeries = core.NamedSeries;
/** @deprecated Import it from `@sdi/core`. */
export type Warning = core.Warning;
/** @deprecated Import it from `@sdi/core`. */
export type Grouped<Result> = core.Grouped<Result>;
/** @deprecated Import it from `@sdi/core`. */
export type GroupResult<Result> = core.GroupResult<Result>;

/** @deprecated Each package has codes of its own, so a code is any string. */
export type WarningCode = string;

/** @deprecated Use `checkFieldNames` from `@sdi/core`. */
export function refuseMisnamed(data: object, expected: string): void {
  core.checkFieldNames(data, [expected]);
}

/** @deprecated Use `new Float64Array(length)`. */
export function allocate(length: number): Float64Array {
  return new Float64Array(length);
}

/** @deprecated Call `work` directly: no memory is shared between calls. */
export function withScratch<Result>(work: () => Result): Result {
  return work();
}
