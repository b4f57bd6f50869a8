import { option, phrase, SdiError, type Warning, warning } from "@sdi/core";
import type { UsableGroup } from "@sdi/io";
import type { Score } from "@sdi/scores";

/** For `varSign: "either"`: the group with each VaR signed as a loss is in the outcome, as a backtest reads it. */
export function withLossSigns(
  group: UsableGroup,
  score: Score | undefined,
): { group: UsableGroup; warnings: Warning[] } {
  if (score?.target.functional !== "quantile" || group.quantiles) {
    throw new SdiError("invalid-option", phrase`${option("varSign", "either")} needs the score of one quantile`);
  }
  const loss = score.target.alpha > 0.5 ? 1 : -1;
  const { forecasts } = group.series;
  const reversed = [...forecasts].filter(([, values]) => !values.some((value) => loss * value > 0));
  const turned = new Map([
    ...forecasts,
    ...reversed.map(([name, values]) => [name, values.map((value) => -value)] as const),
  ]);
  const message = `reversed the sign of ${reversed.map(([name]) => `"${name}"`).join(", ")}, to that of a loss in the outcome`;
  return {
    group: { ...group, series: { ...group.series, forecasts: turned } },
    warnings: reversed.length > 0 ? [warning("sign-reversed", message)] : [],
  };
}
