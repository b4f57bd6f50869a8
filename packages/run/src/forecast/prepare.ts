import { option, phrase, SdiError } from "@sdi/core";
import { selectAsset, type Table, trainingRows } from "@sdi/io";
import { forecastRisk, type ModelName, type RangeEstimator, type RiskData, type RiskOptions } from "@sdi/risk-models";
import type { Job, Prepare } from "../job.js";
import { type OptionsOf, optionsFor } from "../options/table.js";
import { describeRun, type Forecasts, forecastTable, parameterTable } from "./tables.js";

type Role = keyof RiskData;

const NEEDED: Readonly<Record<RangeEstimator, readonly Role[]>> = {
  parkinson: ["high", "low"],
  "true-range": ["high", "low", "close"],
  "garman-klass": ["open", "high", "low", "close"],
};

export const prepareForecast: Prepare<"forecast"> = ({ table }, request): Job<Forecasts> => {
  const { keep, time, missing, na, train = 0, parameters } = request.options;
  const asset = selectAsset(table, { parts: wantedColumns(request.options, table), keep, time, missing, na });
  // The library checks the names.
  const models = request.options.models?.map((name) => name.trim().toLowerCase() as ModelName);
  const options = { ...optionsFor<RiskOptions>("library", request), models };
  return {
    selection: asset.selection,
    step: "fitting",
    analyse: (group) => ({
      kind: "forecast",
      ...forecastRisk(asset.data, { ...options, train: trainingRows(train, group.time) }),
    }),
    // An asset is never split into groups.
    extras: (result) =>
      parameters
        ? { table: parameterTable(result as Forecasts) }
        : { table: forecastTable(result as Forecasts, asset), notes: describeRun(result as Forecasts, asset) },
  };
};

function wantedColumns(options: OptionsOf<"forecast">, { columns }: Table): [Role, string][] {
  const { returns, prices, range, realized } = options;
  if (returns === undefined && prices === undefined) {
    const message = phrase`name the column to forecast, with ${option("returns")} or ${option("prices")}`;
    throw new SdiError("invalid-option", message);
  }
  const others: readonly Role[] = range ? NEEDED[range] : realized === undefined ? [] : ["realized"];
  const close = columns.some(({ name }) => name.toLowerCase() === "close") ? undefined : prices;
  const roles: Role[] = [returns === undefined ? "prices" : "returns", ...others];
  return roles.map((role) => [role, options[role] ?? (role === "close" ? close : undefined) ?? role]);
}
