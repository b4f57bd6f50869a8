import type { Method } from "@sdi/inference";

/** What the form says. An empty string leaves a choice to the library. */
export interface Choices {
  readonly outcome: string;
  readonly forecasts: readonly string[];
  /** A score's name, without its level. */
  readonly score: string;
  /** As typed. */
  readonly alpha: string;
  readonly varSign: "quantile" | "loss";
  readonly method: Method;
  readonly level: string;
  readonly baseline: string;
  readonly holm: boolean;
  readonly isotonic: boolean;
  readonly murphy: boolean;
  readonly confidenceSet: boolean;
  readonly time: string;
  readonly model: string;
  readonly by: readonly string[];
}

export type View = "compare" | "backtest";

export const defaultChoices: Choices = {
  outcome: "",
  forecasts: [],
  score: "squared-error",
  alpha: "0.05",
  varSign: "quantile",
  method: "standard",
  level: "0.95",
  baseline: "",
  holm: false,
  isotonic: false,
  murphy: false,
  confidenceSet: false,
  time: "",
  model: "",
  by: [],
};

export function needsAlpha({ score }: Choices): boolean {
  return score === "quantile" || score === "expectile";
}

/** The level as a number. People also type 0,05 and 5%. */
export function alphaOf({ alpha }: Choices): number {
  const text = alpha.trim().replace(",", ".");
  return Number(text.replace(/\s*%$/, "e-2") || Number.NaN);
}

/** The score as `--score` takes it. */
export function scoreName(choices: Choices): string {
  return needsAlpha(choices) ? `${choices.score}:${alphaOf(choices)}` : choices.score;
}

/** The views that the choices allow. A VaR quoted as a loss is no quantile of the outcome, so it cannot be scored. */
export function viewsOf({ score, varSign }: Choices): View[] {
  if (score !== "quantile") return ["compare"];
  return varSign === "loss" ? ["backtest"] : ["compare", "backtest"];
}
