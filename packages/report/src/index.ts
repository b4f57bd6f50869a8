export type { Format } from "./format.js";
export { type FormatOptions, formatBacktests, formatComparison } from "./results.js";
export { formatSimulation } from "./simulation/format-simulation.js";
export { type Cell, formatTable, type Table, type TableColumn } from "./table.js";
export { formatWarnings } from "./warnings.js";
