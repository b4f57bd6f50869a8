import type { ConfidenceSet } from "@sdi/inference";
import { disputes, having, names } from "../content/claims.js";
import { nameColumn } from "../content/columns.js";
import { rowsOf } from "../content/estimate-rows.js";
import type { Judge } from "../content/evidence.js";
import { judgeOf } from "../content/evidence.js";
import type { AnyComparison, Support } from "../content/verdicts.js";
import { crossChecks, ranking } from "../content/verdicts.js";
import type { Column, TableBlock } from "../table.js";
import { columnsOf, tableOf } from "../table.js";
import { formatCount, formatNumber, formatPercent, formatPValue } from "../text/numbers.js";
import type { ComparisonSection } from "./section.js";
/** The forecasts that cannot be ruled out as the best. */
export const confidenceSet: ComparisonSection = {
  title: "Model confidence set",
  isExtra: true,
  findings: (result) => setFindings(result, judgeOf(result)),
  tables: setTables,
  rows(result) {
    const robust = crossChecks(result).confidenceSet?.forecasts;
    return (result.confidenceSet?.forecasts ?? []).flatMap(({ name, ...member }) => {
      const checked = robust?.find((forecast) => forecast.name === name);
      return rowsOf("confidenceSet", member, checked).map((row) => ({ forecast: name, ...row }));
    });
  },
  method: (result) => [confidenceSetInFull(result)],
  sources: [["Hansen, Lunde and Nason", 2011, "The model confidence set", "Econometrica 79"]],
};

/** Who is in the model confidence set. With a cross-check, a forecast is plainly out only if both sets leave it out. */
function setFindings(result: AnyComparison, judge: Judge): string[] {
  const set = result.confidenceSet;
  if (!set || set.forecasts.length < 2) return [];
  const claims = ranking(result).map(({ name }) => ({ ...judge.membership(name), words: name }));
  const [kept, out] = (["none", "both"] as const).map((support) => having(claims, support).map(({ words }) => words));
  const subject = `${formatPercent(set.level)} model confidence set`;
  if (kept.length + out.length < claims.length) {
    const agreed = `Both ${subject}s hold ${names(kept)}${out.length > 0 ? `, and both rule out ${names(out)}` : ""}.`;
    const disputed = disputes(
      claims,
      { ...judge, mainTest: "the bootstrap" },
      (listed) => `rules out ${listed}`,
      false,
    );
    return [[agreed, ...disputed].join(" ")];
  }
  if (kept.length === 1) return [`The ${subject} holds only ${kept[0]}.`];
  const who = out.length === 0 ? "every forecast" : names(kept);
  return [`The ${subject} holds ${who}: none of them can be ruled out as the best.`];
}

/** Each forecast's p-value for staying in the model confidence set, if there is one. */
function setTables(result: AnyComparison): TableBlock[] {
  const set = result.confidenceSet;
  if (!set || set.forecasts.length < 2) return [];
  const ranked = ranking(result);
  const judge = judgeOf(result);
  const members = ranked.map(({ name }) => judge.membership(name));
  // Random draws cannot resolve a p-value below one in their number.
  const floor = 1 / set.resamples;
  const write = (p: number | null | undefined): string =>
    p === 0 && floor > 0.001 ? `<${formatNumber(floor, 2)}` : formatPValue(p ?? null, judge.size);
  const column = columnsOf(members);
  const inSet = (label: string, alone: Support): Column =>
    column(label, ({ support }) => (support === "both" || support === alone ? "no" : "yes"), "number");
  const columns = [nameColumn(ranked), column("p(MCS)", ({ p }) => write(p), "p"), inSet("May be the best", "main")];
  if (members.some(({ robustP }) => robustP !== undefined)) {
    columns.push(
      column("Robust p", ({ robustP }) => write(robustP), "p"),
      inSet("By the robust set", "robust"),
    );
  }
  const blocks =
    set.blockLength > 0 ? ` (the bootstrap's mean block length is ${formatNumber(set.blockLength, 3)})` : "";
  const meaning = `A forecast may be the best if it is in the ${formatPercent(set.level)} set, which it leaves when p(MCS) is ${judge.size} or less.`;
  const float = { label: "confidence set", method: [confidenceSetInFull(result)] };
  return [{ ...tableOf(`Model confidence set${blocks}`, columns, [meaning]), float }];
}

function confidenceSetInFull(result: AnyComparison): string {
  const how = (set: ConfidenceSet): string =>
    set.blockLength === 0
      ? `${formatCount(set.resamples)} random rotations of cosine averages`
      : `a stationary bootstrap of ${formatCount(set.resamples)} resamples`;
  const [set, robust] = [result.confidenceSet, crossChecks(result).confidenceSet];
  if (!set) return "";
  return (
    `The model confidence set (Hansen, Lunde and Nason 2011) is built to hold the best forecasts with probability ` +
    `${formatPercent(set.level)}; p(MCS) is the size of test at which a forecast leaves it. It uses the range statistic and ` +
    `${how(set)}${robust ? `; the robust set uses ${how(robust)}` : ""} (seed ${set.seed}).`
  );
}
