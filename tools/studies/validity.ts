// The study behind docs/validity.md: prints its tables and redraws its figures. Run with `npm run study:validity`.
// With `-- FOLDER`, finished parts are kept there and are not run again. Empty the folder after any change to the code.
import { backtestTable } from "./validity/backtest-table.js";
import { comparisonTables } from "./validity/comparison-tables.js";
import { writeFigures } from "./validity/figures.js";
import { measureBacktests, measureComparisons, measureLongBandwidth } from "./validity/measure.js";

const [folder] = process.argv.slice(2);
const cells = measureComparisons(folder);
writeFigures(cells, new URL("../../docs/figures/", import.meta.url));
console.log(comparisonTables(cells, measureLongBandwidth(folder)).join("\n"));
console.log(backtestTable(measureBacktests(folder)));
