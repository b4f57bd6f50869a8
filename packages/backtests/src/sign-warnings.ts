// The wrong tail gives a green light to a VaR that fails, so a doubt about where the losses are is always raised.
import { option, type Phrase, phrase, type Suggestion, type Warning, warning } from "@sdi/core";
import { otherTail, type Settings } from "./options.js";
import type { Forecast, Sample } from "./sample.js";
import { confidence } from "./warnings.js";

type Side = "pnl" | "loss";

const LOSS = /(?<![a-z])loss|verlust|perte|p[eé]rdida|perdit[ae]/;
const PROFIT = /profit|gain|gewinn|return|(?<![a-z])p\s*(?:&|n|\/|_|and)?\s*l(?![a-z])/;
/** A longer list of forecasts would bury the advice. */
const MOST_LISTED = 3;
/** Above this α, a VaR that is merely poor could be hit on most days. */
const LARGEST_TAIL = 0.1;

export function signWarnings(sample: Sample, { convention }: Settings): Warning[] {
  const name = sample.labels.outcome;
  return [
    ...(name === undefined ? [] : outcomeDoubts(name, sample, convention)),
    ...sample.forecasts.flatMap((forecast) => mostlyHit(forecast, name, convention)),
  ];
}

function outcomeDoubts(name: string, sample: Sample, convention: Side | undefined): Warning[] {
  const { outcome, alpha } = sample;
  const says = meaningOf(name);
  const [hasNegative, hasPositive] = [-1, 1].map((sign) => outcome.given.some((value) => sign * value > 0));
  const doubt = (message: Phrase, side: Side | undefined): Warning[] => [
    warning("suspect-sign", message, readAs(name, side)),
  ];
  const hits = (): string => hitsInOtherTail(sample.forecasts);
  if (convention === "pnl") {
    if (says !== "loss" && hasNegative) return [];
    const cause = hasNegative ? "its name says loss" : "it is never negative";
    return doubt(
      phrase`"${name}" is read with gains positive, but ${cause}. If losses are positive, name it with ${option("loss")}: ${hits()}`,
      "loss",
    );
  }
  if (convention === "loss") {
    if (says !== "pnl") return [];
    return doubt(
      phrase`"${name}" is read with losses positive, but its name says profit. If gains are positive, name it with ${option("pnl")}: ${hits()}`,
      "pnl",
    );
  }
  if (outcome.sign === 1 || says === "loss" || !hasNegative || !hasPositive) return [];
  return doubt(
    phrase`"${name}" is read as losses, so its largest values are tested. If it holds profits, that is the wrong tail, and ${hits()}. Say which it is: ${option("pnl", name)} or ${option("loss", name)}, with ${option("var")} and ${option("confidence", confidence(alpha))}`,
    says,
  );
}

/** Either the tail or the sign may be wrong, and mending the other would test the wrong tail, so all forms are given. */
function mostlyHit(
  { name, hits: { n, alpha, days } }: Forecast,
  outcome = "",
  convention: Side | undefined,
): Warning[] {
  // With a convention the signs are settled, and a VaR in too large a unit is hit only on the days with a loss.
  if (alpha > LARGEST_TAIL || days.length <= n / (convention ? 3 : 2)) return [];
  const advice = convention
    ? phrase`Check that it is in the units of the outcome, and that ${option(convention)} has ${convention === "pnl" ? "gains" : "losses"} positive`
    : phrase`For returns, use ${option("alpha", alpha)}, and add ${option("varSign", "loss")} if the VaR is a positive number; for losses given as positive numbers, use ${option("alpha", otherTail(alpha))} alone`;
  const suggestion = convention ? undefined : readAs(outcome, meaningOf(outcome));
  return [warning("suspect-sign", phrase`"${name}" is hit on ${days.length} of ${n} days. ${advice}`, suggestion)];
}

/** It names this outcome alone. `@sdi/run` completes it with the other columns of the request. */
function readAs(name: string, side: Side | undefined): Suggestion | undefined {
  return side && { options: { [side]: [name] } };
}

/** "Profit and loss" names profits. */
function meaningOf(name: string): Side | undefined {
  const words = name.replace(/([a-z])(Loss)/g, "$1 $2").toLowerCase();
  return PROFIT.test(words) ? "pnl" : LOSS.test(words) ? "loss" : undefined;
}

/** The hits that the other reading of the outcome would give. */
function hitsInOtherTail(forecasts: readonly Forecast[]): string {
  const counts = forecasts.slice(0, MOST_LISTED).map(({ name, y, x, hits }) => {
    const other = y.filter((value, t) => value >= Math.abs(x[t])).length;
    return `"${name}" has ${other} ${other === 1 ? "hit" : "hits"}, not ${hits.days.length}`;
  });
  return counts.join("; ");
}
