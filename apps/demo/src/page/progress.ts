import type { Progress } from "../messages.js";
import { find } from "./element.js";

/** Work that ends sooner than this, in milliseconds, shows no bar: one that flashed by would only distract. */
const QUIET = 400;

/** The work that is under way: the result, and each download. */
const pending = new Set<"result" | symbol>();
let clock: ReturnType<typeof setInterval> | undefined;

/** Marks the results as out of date, and soon shows a bar with the time so far and a button to stop. */
export function startProgress(work: "result" | symbol): void {
  pending.add(work);
  const start = performance.now();
  clearInterval(clock);
  find("main").ariaBusy = "true";
  showStep({ step: "Starting" });
  clock = setInterval(() => {
    find("progress").hidden = false;
    find("elapsed").textContent = `${Math.round((performance.now() - start) / 1000)} s`;
  }, QUIET);
}

/** Says what the worker is doing, and the share of it that is done if that is known. */
export function showStep({ step, share }: Progress): void {
  find("step").textContent = `${step[0].toUpperCase()}${step.slice(1)}…`;
  if (share === undefined) find("bar").removeAttribute("value");
  else find<HTMLProgressElement>("bar").value = share;
}

export function endProgress(work: "result" | symbol): void {
  pending.delete(work);
  if (pending.size > 0) return;
  clearInterval(clock);
  find("progress").hidden = true;
  find("main").ariaBusy = "false";
}
