import { option, phrase, type Warning, warning } from "@sdi/core";
import type { Test } from "@sdi/inference";
import { levelInName } from "@sdi/scores";
import { otherTail, type Settings, tailOf } from "./options.js";
import type { Forecast, Sample } from "./sample.js";

/** Below these, the validity study finds large-sample p-values far from their level. */
const FEW = { rows: 50, expectedHits: 25 } as const;
/** Above this α, a VaR that is merely poor could be hit on most days. */
const LARGEST_TAIL = 0.1;
/** A VaR this many times the largest outcome is likely in other units, such as per cent beside fractions. */
const OUT_OF_REACH = 10;
const SHORTFALL = /(?<![a-z])(?:es|cvar|shortfall)(?![a-z])/i;

/** What is doubtful about a sample before any test is run, the gravest first. */
export function sampleWarnings({ outcome, alpha, forecasts }: Sample, settings: Settings): Warning[] {
  return [
    ...forecasts.flatMap((forecast) => mostlyHit(forecast, settings)),
    ...forecasts.flatMap((forecast) => outOfReach(forecast, outcome.given)),
    ...(settings.convention ? forecasts.flatMap(zeroDays) : []),
    ...forecasts.flatMap(({ name }) => [...otherLevel(name, alpha), ...namedAsShortfall(name)]),
    ...sizeWarnings(outcome.given.length, alpha, settings),
  ];
}

/** A warning for each of a forecast's tests that could not be computed. */
export function unavailable(
  tests: Readonly<Record<string, Pick<Test, "pValue">>>,
  { name, hits }: Pick<Forecast, "name" | "hits">,
): Warning[] {
  const count = `${hits.days.length} ${hits.days.length === 1 ? "hit" : "hits"} in ${hits.n} days`;
  return Object.keys(tests)
    .filter((key) => tests[key].pValue === null)
    .map((key) => warning("test-unavailable", `${key} cannot be computed for "${name}" from ${count}`));
}

/** Another step's warning, under the name of the part of the backtest that it concerns. */
export function about(part: string, said: Warning): Warning {
  return warning(said.code, phrase`${part}: ${said.phrase ?? said.message}`);
}

/** A column whose name states a level, as "VaR 97.5%" does, that is not the one tested. */
export function otherLevel(name: string, alpha: number): Warning[] {
  const stated = levelInName(name);
  if (stated === undefined || Math.abs(tailOf(stated) / alpha - 1) < 1e-9) return [];
  const message = `"${name}" is named for a confidence of ${confidence(tailOf(stated))}, but is tested at ${confidence(alpha)}; backtest each level on its own`;
  return [warning("suspect-target", message)];
}

/** "99%", for a tail of 0.01. */
export function confidence(tail: number): string {
  return `${Number((100 * (1 - tail)).toPrecision(12))}%`;
}

function namedAsShortfall(name: string): Warning[] {
  if (!SHORTFALL.test(name) || /(?<![a-z])var(?![a-z])/i.test(name)) return [];
  return [warning("suspect-target", `"${name}" is named like an Expected Shortfall, but is tested as a VaR`)];
}

function sizeWarnings(n: number, alpha: number, { simulations }: Settings): Warning[] {
  const warnings = n < FEW.rows ? [warning("small-sample", `with only ${n} days, most p-values are rough`)] : [];
  if (n * alpha >= FEW.expectedHits) return warnings;
  const few = `only ${Number((n * alpha).toPrecision(3))} hits are expected`;
  const message =
    simulations > 0
      ? `${few}, so a wrong VaR can pass, and only the simulated and the binomial p-values hold their level`
      : phrase`${few}, so large-sample p-values are rough; simulated ones hold their level (${option("simulations", 9999)})`;
  return [...warnings, warning("few-tail-points", message)];
}

/** Either the tail or the sign may be wrong, and mending the other would test the wrong tail, so all forms are given. */
function mostlyHit({ name, hits: { n, alpha, days } }: Forecast, { convention }: Settings): Warning[] {
  // With a convention the signs are settled, and a VaR in too large a unit is hit only on the days with a loss.
  if (alpha > LARGEST_TAIL || days.length <= n / (convention ? 3 : 2)) return [];
  const advice = convention
    ? phrase`Check that it is in the units of the outcome, and that ${option(convention)} has ${convention === "pnl" ? "gains" : "losses"} positive`
    : phrase`For returns, use ${option("alpha", alpha)}, and add ${option("varSign", "loss")} if the VaR is a positive number; for losses given as positive numbers, use ${option("alpha", otherTail(alpha))} alone`;
  return [warning("suspect-sign", phrase`"${name}" is hit on ${days.length} of ${n} days. ${advice}`)];
}

/** Such a VaR has no exceptions, and would get a green light. */
function outOfReach({ name, quantile }: Forecast, outcome: Float64Array): Warning[] {
  const largest = outcome.reduce((size, value) => Math.max(size, Math.abs(value)), 0);
  const beyond = quantile.given.reduce((count, value) => count + Number(Math.abs(value) > OUT_OF_REACH * largest), 0);
  if (beyond <= outcome.length / 2) return [];
  const message = `on most days "${name}" is over ${OUT_OF_REACH} times the largest gain or loss. Check that it is in the units of the outcome`;
  return [warning("suspect-values", message)];
}

/** A holiday or a failed run is often written as 0, and a P&L of 0 beside a VaR of 0 is a hit. */
function zeroDays({ name, quantile, hits }: Forecast): Warning[] {
  const count = hits.days.filter((t) => quantile.given[t] === 0).length;
  if (count === 0) return [];
  const message = `"${name}" is 0 on ${count} of the days that count as its exceptions. If 0 stands for a holiday or a missing VaR, correct or remove those rows`;
  return [warning("suspect-values", message)];
}
