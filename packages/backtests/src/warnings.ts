import { option, phrase, type Warning, warning } from "@sdi/core";
import type { Test } from "@sdi/inference";
import { levelInName } from "@sdi/scores";
import { otherTail, type Settings, tailOf } from "./options.js";
import type { Forecast, Sample } from "./sample.js";

/** Below these, the validity study finds large-sample p-values far from their level. */
const FEW = { rows: 50, expectedHits: 25 } as const;
/** Above this α, a VaR that is merely poor could be hit on most days. */
const LARGEST_TAIL = 0.1;
const SHORTFALL = /(?<![a-z])(?:es|cvar|shortfall)(?![a-z])/i;

/** What is doubtful about a sample before any test is run, the gravest first. */
export function sampleWarnings({ outcome, alpha, forecasts }: Sample, settings: Settings): Warning[] {
  return [
    ...forecasts.flatMap((forecast) => mostlyHit(forecast, settings)),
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
  if (alpha > LARGEST_TAIL || days.length <= n / 2) return [];
  const advice = convention
    ? phrase`Check that it is in the units of the outcome, and that ${option(convention)} has ${convention === "pnl" ? "gains" : "losses"} positive`
    : phrase`For returns, use ${option("alpha", alpha)}, and add ${option("varSign", "loss")} if the VaR is a positive number; for losses given as positive numbers, use ${option("alpha", otherTail(alpha))} alone`;
  return [warning("suspect-sign", phrase`"${name}" is hit on ${days.length} of ${n} days. ${advice}`)];
}
