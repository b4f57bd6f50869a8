import { option, phrase, type Warning, warning } from "@sdi/core";
import type { Test } from "@sdi/inference";
import { levelInName } from "@sdi/scores";
import { type Settings, simulationsFor, tailOf } from "./options.js";
import type { Forecast, Sample } from "./sample.js";

/** Below these, the validity study finds large-sample p-values far from their level. */
const FEW = { rows: 50, expectedHits: 25 } as const;
/** A VaR this many times the largest outcome is likely in other units, such as per cent beside fractions. */
const OUT_OF_REACH = 10;
const SHORTFALL = /(?<![a-z])(?:es|cvar|shortfall)(?![a-z])/i;

/** What is doubtful about a sample before any test is run, the gravest first. */
export function sampleWarnings({ alpha, forecasts, labels }: Sample, settings: Settings): Warning[] {
  return [
    ...forecasts.flatMap((forecast) => outOfReach(forecast)),
    ...(settings.convention ? forecasts.flatMap(zeroDays) : []),
    ...otherLevels([...forecasts.map(({ name }) => name), ...new Set(labels.shortfalls?.values())], alpha, settings),
    ...forecasts.flatMap(({ name }) => namedAsShortfall(name)),
    ...[...new Set(forecasts.map(({ hits }) => hits.n))].flatMap((n) => {
      const names = forecasts.filter(({ hits }) => hits.n === n).map(({ name }) => `"${name}"`);
      const warnings = sizeWarnings(n, alpha, settings);
      return names.length < forecasts.length ? warnings.map((said) => about(names.join(", "), said)) : warnings;
    }),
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
  return warning(said.code, phrase`${part}: ${said.phrase ?? said.message}`, said.suggestion);
}

/** The columns whose names state a level, as "VaR 97.5%" does, that is not the one tested. */
function otherLevels(names: readonly string[], alpha: number, { convention }: Settings): Warning[] {
  const stated = names.map((name) => confidence(tailOf(levelInName(name) ?? alpha)));
  const [first] = stated;
  const suggestion =
    convention && stated.every((level) => level === first) ? { options: { confidence: first } } : undefined;
  return names.flatMap((name, i) => {
    const message = `"${name}" is named for a confidence of ${stated[i]}, but is tested at ${confidence(alpha)}; backtest each level on its own`;
    return stated[i] === confidence(alpha) ? [] : [warning("suspect-target", message, suggestion)];
  });
}

/** "99%", for a tail of 0.01. */
export function confidence(tail: number): string {
  return `${Number((100 * (1 - tail)).toPrecision(12))}%`;
}

function namedAsShortfall(name: string): Warning[] {
  if (!SHORTFALL.test(name) || /(?<![a-z])var(?![a-z])/i.test(name)) return [];
  return [warning("suspect-target", `"${name}" is named like an Expected Shortfall, but is tested as a VaR`)];
}

function sizeWarnings(n: number, alpha: number, settings: Settings): Warning[] {
  const simulations = simulationsFor(n * alpha, settings);
  const warnings = n < FEW.rows ? [warning("small-sample", `with only ${n} days, most p-values are rough`)] : [];
  if (n * alpha >= FEW.expectedHits) return warnings;
  const few = `only ${Number((n * alpha).toPrecision(3))} hits are expected`;
  const message =
    simulations > 0
      ? `${few}, so a wrong VaR can pass, and only the simulated and the binomial p-values hold their level`
      : phrase`${few}, so large-sample p-values are rough; simulated ones hold their level (${option("simulations", 9999)})`;
  return [
    ...warnings,
    warning("few-tail-points", message, simulations > 0 ? undefined : { options: { simulations: 9999 } }),
  ];
}

/** Such a VaR has no exceptions, and would get a green light. */
function outOfReach({ name, x, y: outcome }: Forecast): Warning[] {
  const largest = outcome.reduce((size, value) => Math.max(size, Math.abs(value)), 0);
  const beyond = x.reduce((count, value) => count + Number(Math.abs(value) > OUT_OF_REACH * largest), 0);
  if (beyond <= outcome.length / 2) return [];
  const message = `on most days "${name}" is over ${OUT_OF_REACH} times the largest gain or loss. Check that it is in the units of the outcome`;
  return [warning("suspect-values", message)];
}

/** A holiday or a failed run is often written as 0, which would pass for a trading day and its VaR. */
function zeroDays({ name, x }: Forecast): Warning[] {
  const count = x.filter((value) => value === 0).length;
  if (count === 0) return [];
  const message = `"${name}" is 0 on ${count} of its days. If 0 stands for a missing VaR, leave it blank; if for a holiday, remove the row`;
  return [warning("suspect-values", message)];
}
