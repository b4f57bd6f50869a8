import type { CompareOptions } from "@sdi/inference";
import type { ReadOptions } from "@sdi/io";

/** What the user has. It decides the command, the roles that a column can play, and the controls that are shown. */
export type Task = "mean" | "quantiles" | "risk" | "scores";

type Names = readonly string[];

/** The options that give columns their roles. */
export interface RoleOptions {
  readonly outcome?: string;
  readonly forecasts?: Names;
  readonly scores?: Names;
  readonly pnl?: Names;
  readonly loss?: Names;
  readonly var?: Names;
  readonly es?: Names;
  readonly time?: string;
  readonly model?: string;
  readonly quantile?: string;
  readonly pool?: Names;
  readonly by?: Names;
  readonly weights?: string;
  readonly covariates?: Names;
  readonly instruments?: Names;
}

/** All that the user has chosen, under the library's names. An option that is absent is left to its default. */
export interface Choices extends RoleOptions, ReadOptions, Omit<CompareOptions, "score" | "kernel" | "bandwidth"> {
  readonly task: Task;
  /** A score's name, without its level. */
  readonly score?: string;
  readonly alpha?: number;
  readonly bounds?: boolean;
  readonly kernel?: "quadratic-spectral" | "bartlett" | "parzen";
  readonly bandwidth?: number;

  /** As typed: "99%" or "0.99". */
  readonly confidence?: string;
  readonly covariance?: "null" | "hac";
  readonly lags?: number;
  readonly simulations?: number;
  readonly title?: string;

  readonly where?: Names;
  readonly from?: string;
  readonly to?: string;
  readonly models?: Names;
  readonly na?: Names;
  readonly missing?: "drop" | "error";

  readonly train?: string;
  readonly horizon?: number;
  readonly window?: number;
  readonly refitEvery?: number;
}

export type OptionName = Exclude<keyof Choices, "task">;
export type Value = Choices[OptionName];

/** The score as `parseScore` and `--score` take it. A column of levels needs none: each level has its own. */
export function scoreName({ task, score, alpha, bounds, quantile }: Choices): string | undefined {
  if (task === "quantiles") return bounds ? "wis" : quantile ? undefined : `quantile:${alpha}`;
  return score === "expectile" ? `expectile:${alpha}` : score;
}

/** People also type 0,05 and 5%. Text that is no number gives NaN. */
export function typedNumber(text: string): number {
  return Number(text.trim().replace(",", ".").replace(/\s*%$/, "e-2") || Number.NaN);
}
