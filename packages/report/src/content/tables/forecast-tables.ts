import { type Column, type DisplayTable, fromColumns } from "../../blocks.js";
import { formatNumber, formatPercent, formatPValue } from "../../text/numbers.js";
import { judgeOf } from "../evidence.js";
import { type AnyComparison, type AnyForecast, hasTests, isDecomposed, partLabels, ranking } from "../verdicts.js";
import { intervalColumns, numberColumn, pColumns } from "./columns.js";

export function nameColumn(forecasts: readonly { readonly name: string }[]): Column {
  return ["Forecast", forecasts.map(({ name }) => name)];
}

/** The forecasts from the best score to the worst, with their components and the tests of zero. */
export function forecastTable(result: AnyComparison): DisplayTable {
  const ranked: readonly AnyForecast[] = ranking(result);
  const subject = ranked.length > 1 ? "Forecasts, lowest score first" : "The forecast";
  const scores = ranked.map(({ score }) => score);
  if (!isDecomposed(result)) {
    const columns = intervalColumns("Score", scores, result.settings.level);
    return fromColumns(subject, [nameColumn(ranked), ...columns.slice(0, hasTests(result) ? 2 : 1)]);
  }
  const judge = judgeOf(result);
  const component = (part: "mcb" | "dsc"): Column[] => {
    const tests = ranked.map((forecast) => judge.forecast(forecast, (one) => one[part]?.pValue));
    return [
      numberColumn(
        partLabels[part],
        ranked.map((forecast) => forecast[part]?.estimate),
      ),
      ...(hasTests(result) ? pColumns(`p(${partLabels[part]} = 0)`, tests, judge.size) : []),
    ];
  };
  return fromColumns(`${subject}. Score = MCB − DSC + UNC, and UNC = ${formatNumber(result.unc.estimate)}`, [
    nameColumn(ranked),
    numberColumn(
      "Score",
      scores.map(({ estimate }) => estimate),
    ),
    ...component("mcb"),
    ...component("dsc"),
  ]);
}

/** Each forecast's p-value for staying in the model confidence set, if there is one. */
export function confidenceSetTables(result: AnyComparison): DisplayTable[] {
  const set = result.confidenceSet;
  if (!set || set.forecasts.length < 2) return [];
  const ranked = ranking(result);
  const judge = judgeOf(result);
  const members = ranked.map(({ name }) => judge.membership(name));
  // Random draws cannot resolve a p-value below one in their number.
  const floor = 1 / set.resamples;
  const write = (p: number | null | undefined): string =>
    p === 0 && floor > 0.001 ? `<${formatNumber(floor, 2)}` : formatPValue(p ?? null, judge.size);
  const inSet = (alone: string): string[] =>
    members.map(({ support }) => (support === "both" || support === alone ? "no" : "yes"));
  const columns: Column[] = [
    nameColumn(ranked),
    ["p(MCS)", members.map(({ p }) => write(p))],
    [`In ${formatPercent(set.level)} set`, inSet("main")],
  ];
  if (members.some(({ robustP }) => robustP !== undefined)) {
    columns.push(["Robust p", members.map(({ robustP }) => write(robustP))], ["In robust set", inSet("robust")]);
  }
  const blocks =
    set.blockLength > 0 ? ` (the bootstrap's mean block length is ${formatNumber(set.blockLength, 3)})` : "";
  return [fromColumns(`Model confidence set${blocks}`, columns)];
}

/** The isotonic components beside the linear ones, if they were computed. */
export function isotonicTables(result: AnyComparison): DisplayTable[] {
  const ranked: readonly AnyForecast[] = ranking(result);
  const rows = ranked.filter(({ isotonic }) => isotonic);
  if (rows.length === 0) return [];
  const columns = (["mcb", "dsc"] as const).flatMap((part) => [
    numberColumn(
      `Linear ${partLabels[part]}`,
      rows.map((row) => row[part]?.estimate),
    ),
    numberColumn(
      `Isotonic ${partLabels[part]}`,
      rows.map((row) => row.isotonic?.[part].estimate),
    ),
  ]);
  const caption = "Isotonic recalibration beside the linear one (estimates only: the tests do not hold for it)";
  return [fromColumns(caption, [nameColumn(rows), ...columns])];
}
