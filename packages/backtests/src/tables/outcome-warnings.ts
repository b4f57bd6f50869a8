import { option, type Phrase, phrase, type Warning, warning } from "@sdi/core";
import { tailOf } from "../options.js";
import type { Backtests } from "../results.js";
import { confidence } from "../warnings.js";
import type { TableGroup } from "./table-group.js";

const LOSS = /(?<![a-z])loss|verlust|perte|p[eé]rdida|perdit[ae]/;
const PROFIT = /profit|gain|gewinn|return|(?<![a-z])p\s*(?:&|n|\/|_|and)?\s*l(?![a-z])/;
/** A longer list of forecasts would bury the advice. */
const MOST_LISTED = 3;

/** The wrong tail gives a green light to a VaR that fails, so a doubt about where the losses are is always raised. */
export function outcomeWarnings(group: TableGroup, result: Backtests): Warning[] {
  const doubt = doubtAbout(group, result);
  return doubt ? [warning("suspect-sign", doubt)] : [];
}

function doubtAbout(group: TableGroup, result: Backtests): Phrase | undefined {
  const { outcomeName: name, series } = group;
  const { convention } = result.settings;
  const says = meaningOf(name);
  const bothSigns = series.outcome.some((value) => value < 0) && series.outcome.some((value) => value > 0);
  if (convention === "pnl") {
    const neverNegative = !series.outcome.some((value) => value < 0);
    if (says !== "loss" && !neverNegative) return undefined;
    const cause = neverNegative ? "it is never negative" : "its name says loss";
    return phrase`"${name}" is read with gains positive, but ${cause}. If losses are positive, use ${option("loss", name)}: ${hitsIf(group, result, "loss")}`;
  }
  if (convention === "loss") {
    if (says !== "pnl") return undefined;
    return phrase`"${name}" is read with losses positive, but its name says profit. If gains are positive, use ${option("pnl", name)}: ${hitsIf(group, result, "pnl")}`;
  }
  if (result.alpha <= 0.5 || says === "loss" || !bothSigns) return undefined;
  const level = option("confidence", confidence(tailOf(result.alpha)));
  return phrase`"${name}" is read as losses, so its largest values are tested. If it holds profits, that is the wrong tail, and ${hitsIf(group, result, "pnl")}. Say which it is: ${option("pnl", name)} or ${option("loss", name)}, with ${option("var")} and ${level}`;
}

/** "Profit and loss" names profits. */
function meaningOf(name: string): "pnl" | "loss" | undefined {
  const words = name.replace(/([a-z])(Loss)/g, "$1 $2").toLowerCase();
  return PROFIT.test(words) ? "pnl" : LOSS.test(words) ? "loss" : undefined;
}

/** The hits that the other reading of the outcome would give. */
function hitsIf({ series }: TableGroup, { forecasts }: Backtests, convention: "pnl" | "loss"): string {
  const sign = convention === "pnl" ? -1 : 1;
  const counts = forecasts.slice(0, MOST_LISTED).map(({ name, hits }) => {
    const values = series.forecasts.get(name) ?? [];
    const other = series.outcome.filter((value, t) => sign * value >= Math.abs(values[t])).length;
    return `"${name}" has ${other} ${other === 1 ? "hit" : "hits"}, not ${hits}`;
  });
  return counts.join("; ");
}
