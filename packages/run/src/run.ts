import { type Analysis, analyse } from "./analyse.js";
import { type RunResult, resultOf } from "./format.js";
import type { RunOptions } from "./job.js";
import { readRequest } from "./read.js";
import { checkRequest } from "./request/check-request.js";
import type { Request } from "./request/request.js";
import { selectRequest } from "./select.js";

/**
 * Reads the request's tables, chooses its series, and analyses them. A failure is an `SdiError`.
 *
 * @example
 * await run({ command: "compare", data: { y, a, b }, options: { outcome: "y", relativeTo: "last" } });
 */
export async function run(request: Request, given: RunOptions = {}): Promise<RunResult> {
  const analysis = await analyseRequest(request, given);
  if (analysis.failure) throw analysis.failure;
  return resultOf(analysis);
}

/** All the stages in turn, for a caller that goes on to text, figures or a report. */
export async function analyseRequest(request: unknown, given: RunOptions = {}): Promise<Analysis> {
  const checked = checkRequest(request, given);
  return analyse(selectRequest(await readRequest(checked, given), checked, given));
}
