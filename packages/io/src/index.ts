export { type Grouped, type GroupKey, type GroupResult, SdiError, type Warning } from "@sdi/core";
export { readTable } from "./read-table.js";
export { type CombineOptions, combineTables } from "./rows/combine-tables.js";
export { dataFilesIn } from "./rows/data-files.js";
export type { CombinedTable } from "./rows/merge-files.js";
export type { NamedTable } from "./rows/named-table.js";
export { type NamedBytes, readTables } from "./rows/read-tables.js";
export { suggestJoin } from "./rows/suggest-join.js";
export { analyseGroups, type Provenance } from "./select/analyse-groups.js";
export { type ColumnDescription, describeColumns } from "./select/describe-columns.js";
export type { Guess, Question } from "./select/guess.js";
export { type Guesses, guessChoices } from "./select/guess-choices.js";
export { guessRisk } from "./select/guess-risk.js";
export { type Remedy, remediesOf } from "./select/remedies.js";
export { type Asset, selectAsset } from "./select/select-asset.js";
export { selectRiskSeries } from "./select/select-risk-series.js";
export { selectSeries } from "./select/select-series.js";
export type {
  ColumnRole,
  FailedGroup,
  Group,
  GroupOptions,
  PooledSeries,
  QuantileSet,
  Reading,
  Role,
  Selection,
  SelectOptions,
  Series,
  TimeAxis,
  UsableGroup,
} from "./select/selection.js";
export { type RiskColumns, suggestRiskColumns } from "./select/suggest-risk-columns.js";
export { type Suggestion, suggestRoles } from "./select/suggest-roles.js";
export { timeCell, trainingRows } from "./select/training-rows.js";
export type { ReadOptions, Table } from "./table.js";
export { type ColumnData, tableFromColumns } from "./table-from-columns.js";
export { parseTime } from "./values/parse-time.js";
