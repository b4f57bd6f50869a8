export { type ErrorCode, SdiError } from "./error.js";
export { checkLimit, limits } from "./limits.js";
export type { Warning, WarningCode } from "./warning.js";
