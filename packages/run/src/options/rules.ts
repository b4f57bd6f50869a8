// The rules between options. A rule says no only where that is certain; the library checks the rest against the data.
import { option, phrase } from "@sdi/core";
import { scoreNames } from "@sdi/scores";
import type { Asked, Rule } from "./row.js";

/** The options that have the robust method only. */
const ROBUST_ONLY = ["pool", "weights", "within", "across", "dependsOn", "monitor", "skewedIntervals", "cosines"];

/** The first of the rules that says no. */
export function all(...rules: Rule[]): Rule {
  return (request, selection) => rules.map((rule) => rule(request, selection)).find((reason) => reason !== undefined);
}

function isGiven({ options }: Asked, name: string): boolean {
  return options[name] !== undefined && options[name] !== false;
}

export function notWith(...names: string[]): Rule {
  return (request) => {
    const other = names.find((name) => isGiven(request, name));
    return other === undefined ? undefined : phrase`cannot be used with ${option(other)}`;
  };
}

/** It needs at least one of these options. */
export function needs(...names: string[]): Rule {
  return (request) =>
    names.some((name) => isGiven(request, name))
      ? undefined
      : ["needs ", ...names.flatMap((name, i) => (i === 0 ? [option(name)] : [" or ", option(name)]))];
}

const FAMILIES = [...scoreNames, "wis", "crps"].map((name) => name.split(":")[0]);

/** The score's name without its level. Nothing where the table or the caller decides it, or where it is unknown. */
function scoreFamily(request: Asked): string | undefined {
  const { score } = request.options;
  if (typeof score === "string") return FAMILIES.find((family) => family === score.trim().toLowerCase().split(":")[0]);
  return request.ownScore || isGiven(request, "quantile") || isGiven(request, "sample") ? undefined : "squared-error";
}

function scoreIn(families: readonly string[], kind: string): Rule {
  return (request) => {
    const family = scoreFamily(request);
    return family === undefined || families.includes(family)
      ? undefined
      : `needs ${kind}, and ${request.options.score ?? family} is not one`;
  };
}

export const quantileScore: Rule = scoreIn(["quantile", "wis", "crps"], "a quantile score");

const RELATIVE_SCORES = ["squared-error", "brier", "quantile", "expectile", "wis", "crps", "qlike"];

export const relativeScore: Rule = (request) => {
  const family = scoreFamily(request);
  return family === undefined || RELATIVE_SCORES.includes(family)
    ? undefined
    : phrase`needs a score of the error or of the ratio alone, and ${String(request.options.score)} is neither: give the column to ${option("covariates")} instead`;
};

export const squaredError: Rule = (request) =>
  isGiven(request, "quantile") || !["squared-error", "brier", undefined].includes(scoreFamily(request))
    ? "needs the squared error, for which Clark and West's test is made"
    : undefined;

export const oneTarget: Rule = (_, selection) =>
  selection?.groups.some((group) => "series" in group && group.quantiles)
    ? "cannot be used with a set of quantiles"
    : undefined;

export const hasPairs: Rule = (_, selection) => {
  const counts = (selection?.groups ?? []).flatMap((group) =>
    "series" in group ? (group.draws ?? (group.quantiles ?? group.series).forecasts).size : [],
  );
  return counts.length > 0 && counts.every((count) => count === 1) ? "needs at least two forecasts" : undefined;
};

export const notRobust: Rule = (request, selection) =>
  request.options.method === "robust"
    ? phrase`cannot be used with the robust method, which has ${option("cosines")} in its place`
    : all(notWith(...ROBUST_ONLY), oneTarget)(request, selection);

/** The method may be left as it is, or be robust, where some other option allows no other. */
export const methodIsOpen: Rule = (request) => {
  const other = ROBUST_ONLY.find((name) => isGiven(request, name));
  return other === undefined || [undefined, "robust"].includes(request.options.method as string | undefined)
    ? undefined
    : phrase`cannot be used: with ${option(other)} there is the robust method only`;
};

/** For what only the standard and refined methods use, though it does no harm under the robust one. */
export const paperMethod: Rule = (request, selection) =>
  notRobust(request, selection) === undefined ? undefined : "has no effect under the robust method";
