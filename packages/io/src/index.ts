export { type Grouped, type GroupKey, type GroupResult, SdiError, type Warning } from "@sdi/core";
export { readTable } from "./read-table.js";
export { type CombineOptions, combineTables } from "./rows/combine-tables.js";
export type { CombinedTable } from "./rows/merge-files.js";
export type { NamedTable } from "./rows/named-table.js";
export { type NamedBytes, readTables } from "./rows/read-tables.js";
export { analyseGroups } from "./select/analyse-groups.js";
export { type ColumnDescription, describeColumns } from "./select/describe-columns.js";
export { selectSeries } from "./select/select-series.js";
export type {
  FailedGroup,
  Group,
  Selection,
  SelectOptions,
  Series,
  TimeAxis,
  UsableGroup,
} from "./select/selection.js";
export type { ReadOptions, Table } from "./table.js";
export { parseTime } from "./values/parse-time.js";
