import { option, type Phrase, phrase, SdiError } from "@sdi/core";
import { guessRisk, type Table } from "@sdi/io";
import type { OptionsOf } from "../options/table.js";
import { confidenceOf } from "./options.js";

type Options = OptionsOf<"backtest">;

/**
 * Checks that a request says which columns to test, at which level, and where the losses are. An error suggests what
 * the columns' names say of the rest. It returns the option that names the outcome.
 */
export function checkQuestion(table: Table, options: Options): "pnl" | "loss" | "outcome" {
  const [key, other] = (["pnl", "loss", "outcome"] as const).filter((name) => options[name]?.length);
  if (other) throw new SdiError("invalid-option", phrase`${option(key)} and ${option(other)} cannot be used together`);
  const lack = key === "outcome" ? lackOfQuantile(options) : lackOfDesk(key, options);
  if (lack) {
    const confidence = options.confidence ?? (options.alpha && confidenceOf(options.alpha));
    const { guesses, question } = guessRisk(table, { ...options, confidence, alpha: undefined });
    const guessed = Object.fromEntries(guesses.map(({ option, value }) => [option, value]));
    const unset = { outcome: null, alpha: null, varSign: null, ...(guessed.var && { forecasts: null }) };
    const suggestion = question ? undefined : { options: { ...unset, ...(confidence && { confidence }), ...guessed } };
    throw new SdiError("invalid-option", lack, undefined, suggestion);
  }
  if (options.es && options.es.length !== (options.var ?? options.forecasts)?.length) {
    throw new SdiError(
      "invalid-option",
      phrase`${option("es")} must name one column for each column of ${option("var")}`,
    );
  }
  return key;
}

function lackOfDesk(key: string | undefined, options: Options): Phrase | undefined {
  if (key === undefined) {
    return phrase`name the outcome: with ${option("pnl")} if gains are positive, with ${option("loss")} if losses are, or with ${option("outcome")} and ${option("alpha")}`;
  }
  if (!(options.var ?? options.forecasts)?.length)
    return phrase`name the columns of Value-at-Risk with ${option("var")}`;
  if ((options.confidence ?? options.quantile) !== undefined) return undefined;
  return phrase`give the VaR's level, such as ${option("confidence", "99%")}`;
}

function lackOfQuantile({ alpha, confidence, quantile }: Options): Phrase | undefined {
  const sides = phrase`in place of ${option("outcome")}, use ${option("pnl")} if gains are positive, or ${option("loss")} if losses are`;
  if (confidence !== undefined) return phrase`${option("confidence")} does not say where the losses are: ${sides}`;
  if ((alpha ?? quantile) === undefined)
    return phrase`${option("outcome")} needs the quantile's level, such as ${option("alpha", 0.01)}`;
  if (alpha === undefined || alpha <= 50 || alpha >= 100) return undefined;
  // The usual advice, to write 0.99, would test the gains of anyone whose column holds profits.
  return phrase`${option("alpha")} must be between 0 and 1, got ${alpha}. For a ${alpha}% VaR, give ${option("confidence", `${alpha}%`)}, and ${sides}`;
}
