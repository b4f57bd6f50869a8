import { find } from "./element.js";

/** Work that ends sooner than this, in milliseconds, shows no bar: one that flashed by would only distract. */
const QUIET = 400;

let clock: ReturnType<typeof setInterval> | undefined;

/** Marks the results as out of date, and soon shows a bar with the time so far and a button to stop. */
export function startProgress(): void {
  const start = performance.now();
  clearInterval(clock);
  find("output").ariaBusy = "true";
  showStep({ step: "Starting" });
  clock = setInterval(() => {
    find("progress").hidden = false;
    find("elapsed").textContent = `${Math.round((performance.now() - start) / 1000)} s`;
  }, QUIET);
}

/** Says what the worker is doing, and the share of it that is done if that is known. */
export function showStep({ step, share }: { readonly step: string; readonly share?: number }): void {
  find("step").textContent = `${step}…`;
  if (share === undefined) find("bar").removeAttribute("value");
  else find<HTMLProgressElement>("bar").value = share;
}

export function endProgress(): void {
  clearInterval(clock);
  find("progress").hidden = true;
  find("output").ariaBusy = "false";
}
