export { readTable } from "./read-table.js";
export { analyseGroups, type Grouped, type GroupResult } from "./select/analyse-groups.js";
export { type ColumnDescription, describeColumns } from "./select/describe-columns.js";
export { selectSeries } from "./select/select-series.js";
export type {
  FailedGroup,
  Group,
  GroupKey,
  Selection,
  SelectOptions,
  Series,
  TimeAxis,
  UsableGroup,
} from "./select/selection.js";
export type { ReadOptions, Table } from "./table.js";
export { parseTime } from "./values/parse-time.js";
