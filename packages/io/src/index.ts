export { analyseGroups, type Grouped, type GroupResult } from "./analyse-groups.js";
export { type ColumnDescription, describeColumns } from "./describe-columns.js";
export { parseTime } from "./parse-time.js";
export { readTable } from "./read-table.js";
export { selectSeries } from "./select-series.js";
export type {
  FailedGroup,
  Group,
  GroupKey,
  Selection,
  SelectOptions,
  Series,
  TimeAxis,
  UsableGroup,
} from "./selection.js";
export type { ReadOptions, Table } from "./table.js";
