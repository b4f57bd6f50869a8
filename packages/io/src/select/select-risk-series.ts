import { type GroupKey, phrase, SdiError, type Warning, warning } from "@sdi/core";
import { findColumn } from "../find-name.js";
import type { Table } from "../table.js";
import { list, quote } from "../wording.js";
import { pairShortfalls } from "./risk-names.js";
import { selectSeries } from "./select-series.js";
import type { FailedGroup, Selection, SelectOptions, UsableGroup } from "./selection.js";
import { onTradingDays } from "./trading-days.js";

/** The columns of a backtest. `planBacktest` in `@sdi/backtests` gives those that are not in `SelectOptions`. */
export interface RiskSelectOptions extends Omit<SelectOptions, "outcome" | "scores" | "pool" | "weights" | "bounds"> {
  /** Each is tested against the same forecasts. Several make groups, whose keys have the column's name under `outcomeKey`. */
  readonly outcomes: readonly string[];
  readonly outcomeKey: string;
  /** The columns of Expected Shortfall: one for each of `forecasts`. They pair by name, or else in order. */
  readonly shortfalls?: readonly string[] | undefined;
  /** For `bankBacktest`: a missing value stays, as NaN, and weekends without a P&L go. Default false. */
  readonly tradingDays?: boolean | undefined;
}

interface RiskGroup extends UsableGroup {
  /** Each column of Expected Shortfall, with the name of the forecast that it belongs to. */
  readonly shortfalls?: readonly { readonly name: string; readonly forecast: string; readonly values: Float64Array }[];
}

type RiskSelection = Omit<Required<Selection>, "groups"> & { readonly groups: readonly (RiskGroup | FailedGroup)[] };

type Select = (options: SelectOptions) => Required<Selection>;

/** `selectSeries` for a backtest, which may have several outcomes, and an Expected Shortfall beside each VaR. */
export function selectRiskSeries(table: Table, options: RiskSelectOptions): RiskSelection {
  const { outcomes: given, outcomeKey, shortfalls: shortfallNames = [], tradingDays, ...rest } = options;
  const spelled = (name: string): string => findColumn(table, name).name;
  const [outcomes, risks] = [given.map(spelled), (rest.forecasts ?? []).map(spelled)];
  const shortfalls = pairShortfalls(risks, shortfallNames.map(spelled));
  const named = [...outcomes, ...risks, ...shortfalls];
  const twice = named.find((name, i) => named.indexOf(name) < i && [...outcomes, ...shortfalls].includes(name));
  if (twice !== undefined) throw new SdiError("invalid-option", `column ${quote(twice)} is named twice`);

  const select: Select = (own) => (tradingDays ? selectTradingDays(table, own) : selectSeries(table, own));
  const selections = outcomes.map((outcome): RiskSelection => {
    const own: SelectOptions = { ...rest, outcome, pool: null };
    if (shortfalls.length === 0) return select(own);
    return own.model === undefined ? wide(select, own, risks, shortfalls) : long(select, own, shortfalls[0]);
  });
  const keyed = (key: GroupKey, i: number): GroupKey =>
    outcomes.length > 1 ? { [outcomeKey]: outcomes[i], ...key } : key;
  const [{ columns, reading, place }] = selections;
  const warnings = new Map(
    selections.flatMap((one) => one.warnings.map((said): [string, Warning] => [said.message, said])),
  );
  return {
    groups: selections.flatMap(({ groups }, i) =>
      groups.map((group) => ({
        ...group,
        key: keyed(group.key, i),
        ...("series" in group && { warnings: group.warnings.map(withLostExceptions) }),
      })),
    ),
    warnings: [...warnings.values()].map(withLostExceptions),
    place,
    columns: columns.map((column) => {
      if (outcomes.includes(column.name)) return { ...column, role: "outcome", reason: "it was named" };
      if (!shortfalls.includes(column.name)) return column;
      return { ...column, role: "forecast", reason: "it was named as an Expected Shortfall" };
    }),
    reading: {
      ...reading,
      outcome: outcomes.join(" and "),
      forecasts: reading.forecasts.filter((name) => !shortfalls.includes(name)),
      ...(shortfalls.length > 0 && { shortfalls }),
      leftOut: reading.leftOut.filter(({ column }) => !named.includes(column)),
    },
  };
}

function selectTradingDays(table: Table, options: SelectOptions): Required<Selection> {
  const selection = selectSeries(
    table,
    options.missing === "error" ? options : { ...options, missing: "keep", keepGaps: true },
  );
  const groups = selection.groups.map((given) => {
    if (!("series" in given)) return given;
    const { group, warnings } = onTradingDays(given);
    return { ...group, warnings: [...group.warnings, ...warnings] };
  });
  return { ...selection, groups };
}

/** Capital rests on a count of days, so a dropped row matters more here than in a mean score. */
function withLostExceptions(said: Warning): Warning {
  if (said.code !== "rows-dropped") return said;
  const text = phrase`${said.phrase ?? said.message}. No model's exceptions are counted on those days, so the counts may be too low`;
  return { ...said, ...warning(said.code, text) };
}

/** The ES is taken as further forecasts, so that it has the same rows, and then set apart. */
function wide(
  select: Select,
  options: SelectOptions,
  quantiles: readonly string[],
  shortfalls: readonly string[],
): RiskSelection {
  const selection = select({ ...options, forecasts: [...quantiles, ...shortfalls] });
  const groups = selection.groups.map((group): RiskGroup | FailedGroup => {
    if (!("series" in group)) return group;
    const all = group.series.forecasts;
    const forecasts = new Map([...all].filter(([name]) => quantiles.includes(name)));
    const own = shortfalls.flatMap((name, i) => {
      const values = all.get(name);
      return values && all.has(quantiles[i]) ? [{ name, forecast: quantiles[i], values }] : [];
    });
    return { ...group, series: { ...group.series, forecasts }, shortfalls: own };
  });
  return { ...selection, groups };
}

/** A long table has one column of values, so the ES is spread over the models in a second pass. */
function long(select: Select, options: SelectOptions, name: string): RiskSelection {
  const selection = select(options);
  const second = select({ ...options, forecasts: [name] }).groups;
  const byKey = new Map(second.map((group) => [JSON.stringify(group.key), group]));
  const groups = selection.groups.map((group): RiskGroup | FailedGroup => {
    if (!("series" in group)) return group;
    const other = byKey.get(JSON.stringify(group.key));
    if (other && "series" in other && other.rows.join() === group.rows.join()) {
      const shortfalls = [...other.series.forecasts].map(([forecast, values]) => ({ name, forecast, values }));
      return { ...group, shortfalls };
    }
    const both = list([...(options.forecasts ?? []), name].map(quote));
    return {
      key: group.key,
      error: new SdiError("invalid-data", `${both} are missing on different rows; give both or neither`),
    };
  });
  return { ...selection, groups };
}
