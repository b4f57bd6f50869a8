import { comparisonOptions } from "@sdi/backtests";
import type { Grouped } from "@sdi/core";
import { backtestHtml, comparisonHtml, mcbDscFigure } from "@sdi/report/figures";
import type { Looks, Question, View } from "../messages.js";
import type { Choices } from "../options/choices.js";
import type { Analysis } from "./analyse.js";
import type { Workspace } from "./workspace.js";

/** The axes reach as far as the playground's sliders can take the forecast, so that only the point moves. */
const PLAYGROUND = { include: { mcb: 1.9, dsc: 0.85 }, width: 600 } as const;

/** The report's own content, drawn for the width that the page has. */
export async function view(workspace: Workspace, question: Question, looks: Looks): Promise<View> {
  const analysis = await workspace.analysis(question);
  workspace.progress({ step: "Drawing" });
  const { width, group } = looks;
  const { input, remedies } = analysis;
  return {
    html:
      analysis.kind === "compare"
        ? comparisonHtml(only(analysis.input, group), { width })
        : backtestHtml(only(analysis.input, group), { width }),
    playground: looks.playground ? playgroundFigure(analysis, width) : "",
    groups: "groups" in input ? input.groups.map(({ key }) => Object.values(key).join(", ")) : [],
    remedies,
    comparison: comparisonOf(analysis, question.choices),
  };
}

function only<Input extends object>(input: Input | Grouped<Input>, group: number | undefined): Input | Grouped<Input> {
  return "groups" in input && group !== undefined ? { ...input, groups: [input.groups[group]] } : input;
}

function playgroundFigure({ kind, input }: Analysis, width: number): string {
  if (kind !== "compare" || "groups" in input || !("unc" in input.result)) return "";
  return mcbDscFigure(input.result, { ...PLAYGROUND, width: Math.min(width, PLAYGROUND.width) }).svg;
}

/** The choices that compare a backtest's VaRs. With actual and hypothetical P&L, the first is the outcome. */
function comparisonOf({ kind, input }: Analysis, choices: Choices): Partial<Choices> | undefined {
  if (kind !== "backtest") return undefined;
  const first = "groups" in input ? input.groups.find((group) => "result" in group)?.result : input;
  if (!first) return undefined;
  const { forecasts, varSign } = comparisonOptions(first.result);
  if (forecasts.length < 2) return undefined;
  return {
    ...{ task: "quantiles", alpha: first.result.alpha, bounds: undefined, quantile: undefined },
    ...{ outcome: (choices.pnl ?? choices.loss)?.[0], forecasts: choices.model ? choices.var : forecasts },
    varSign: varSign === "loss" ? varSign : undefined,
  };
}
