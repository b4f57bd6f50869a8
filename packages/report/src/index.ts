export type { Cell } from "./cell.js";
export { formatReading } from "./content/opening.js";
export type { Format, FormatOptions } from "./format.js";
export { formatBacktests } from "./format-backtests.js";
export { formatComparison } from "./format-comparison.js";
export { checkLabels, type Labels, relabel } from "./labels.js";
export { formatSimulation } from "./simulation/format-simulation.js";
export { formatTable, type Table, type TableColumn } from "./table.js";
export { formatWarnings } from "./warnings.js";
