import { planBacktest } from "@sdi/backtests";
import { checkProbability, type Grouped, option, phrase, respell, SdiError, type Warning } from "@sdi/core";
import {
  type Comparison,
  planComparison,
  type QuantileComparison,
  rankGroup,
  type ScoreComparison,
} from "@sdi/inference";
import {
  analyseGroups,
  type CombinedTable,
  type Selection,
  type SelectOptions,
  selectRiskSeries,
  selectSeries,
  type UsableGroup,
} from "@sdi/io";
import { type Format, formatBacktests, formatComparison } from "@sdi/report";
import { type BacktestInput, type ComparisonInput, comparisonInput, observedInput } from "@sdi/report/figures";
import type { Progress } from "../messages.js";
import { type Choices, scoreName } from "../options/choices.js";
import { applies, controlNames, controls } from "../options/controls.js";
import { type Remedy, remediesIn, spelling } from "../options/mentions.js";

type Compared = ComparisonInput<Comparison<null> | QuantileComparison | ScoreComparison<null>>;

/** A result with the data for its figures. Its messages name the page's controls. */
export type Analysis = {
  /** What its warnings advise. */
  readonly remedies: readonly Remedy[];
  text(format: Format): string;
} & (
  | { readonly kind: "compare"; readonly input: Compared | Grouped<Compared> }
  | { readonly kind: "backtest"; readonly input: BacktestInput | Grouped<BacktestInput> }
);

type Report = (progress: Progress) => void;

/** Which series the choices ask for, and what to do with them, by the same calls as the command line. */
export interface Plan {
  select(table: CombinedTable): Selection;
  run(selection: Selection, progress: Report): Analysis;
}

export function planFor(choices: Choices): Plan {
  checkAnswered(choices);
  return choices.task === "risk" ? backtestPlan(choices) : comparisonPlan(choices);
}

/** The library has no word for what only a form can get wrong: an empty box, or letters in place of a number. */
function checkAnswered(choices: Choices): void {
  const refuse = (name: string, rule: string): never => {
    throw new SdiError("invalid-option", phrase`${option(name)} ${rule}`);
  };
  for (const name of controlNames) {
    if (controls[name].input.kind === "number" && Number.isNaN(choices[name])) refuse(name, "must be a number");
  }
  if (choices.task === "risk" && !choices.pnl && !choices.loss) {
    const rule = phrase`give a column the role ${option("pnl")} if gains are positive, or ${option("loss")} if losses are`;
    throw new SdiError("invalid-option", rule);
  }
  if (applies("confidence", choices) && !choices.confidence) refuse("confidence", "is needed, such as 99% or 97.5%");
  if (applies("outcome", choices) && !choices.outcome) refuse("outcome", "is a role that one column must have");
  if (!applies("alpha", choices)) return;
  checkProbability("alpha", choices.alpha ?? refuse("alpha", "is needed: which level are the forecasts made for?"));
}

/** The options of `selectSeries` that the choices hold as they are. */
export function selectOptions(choices: Choices, { model }: CombinedTable): SelectOptions {
  const { task, outcome, forecasts, covariates, time, models, by, pool, weights, na, missing } = choices;
  const scores = task === "scores" ? (choices.scores ?? true) : undefined;
  return { outcome, forecasts, scores, covariates, time, model, models, by, pool, weights, na, missing };
}

function comparisonPlan(choices: Choices): Plan {
  const { method, level, kernel, bandwidth, cosines, baseline, adjust, confidenceSet, seed, fluctuation } = choices;
  const { quantile, varSign, degree, crossCalibration, hitLags, standardize, crossCheck, nested } = choices;
  const tests = { method, level, kernel, bandwidth, cosines, baseline, adjust, confidenceSet, seed, fluctuation };
  const plan =
    choices.task === "scores"
      ? undefined
      : planComparison({
          ...{ score: scoreName(choices), quantile, varSign, degree, crossCalibration, hitLags, standardize },
          ...{ ...tests, crossCheck, nested, isotonic: choices.isotonic, murphy: choices.murphy },
        });
  return {
    select: (combined) => selectSeries(combined.table, { ...selectOptions(choices, combined), ...plan?.columns }),
    run(selection, progress) {
      const { result, remedies } = analyse(selection, progress, (group) => plan?.run(group) ?? rankGroup(group, tests));
      progress({ step: "Checking the residuals" });
      const input = comparisonInput(result, selection, plan?.optionsFor);
      return { kind: "compare", input, remedies, text: (format) => formatComparison(result, { format }) };
    },
  };
}

function backtestPlan(choices: Choices): Plan {
  const { pnl, loss, es, instruments, confidence, covariance, lags, simulations, seed } = choices;
  const plan = planBacktest({
    ...{ pnl, loss, var: choices.var, es, instruments },
    ...{ confidence, covariance, lags, simulations, seed },
  });
  return {
    select: (combined) => selectRiskSeries(combined.table, { ...selectOptions(choices, combined), ...plan.columns }),
    run(selection, progress) {
      const { result, remedies } = analyse(selection, progress, (group) => plan.run(group, selection.groups.length));
      const input = observedInput(result, selection);
      return { kind: "backtest", input, remedies, text: (format) => formatBacktests(result, { format }) };
    },
  };
}

export function analyse<Result extends { readonly warnings: readonly Warning[] }>(
  selection: Selection,
  progress: Report,
  run: (group: UsableGroup) => Result,
): { result: Result | Grouped<Result>; remedies: Remedy[] } {
  const total = selection.groups.filter((group) => "series" in group).length;
  let done = 0;
  const result: Result | Grouped<Result> = analyseGroups(selection, (_, group) => {
    progress(
      total > 1 ? { step: `Testing group ${done + 1} of ${total}`, share: done++ / total } : { step: "Testing" },
    );
    return run(group);
  });
  const inGroups = "groups" in result ? result.groups.flatMap((g) => ("error" in g ? g.error : g.result.warnings)) : [];
  const remedies = [...result.warnings, ...inGroups].flatMap(({ phrase }) => remediesIn(phrase));
  return { result: respell(result, spelling), remedies };
}
