// Reads every cell of a table, with no analysis: the yardstick for a whole run on it.
import { readFileSync } from "node:fs";
import { readTable } from "@sdi/io";

const { columns, lines } = await readTable(readFileSync(process.argv[2]));
let cells = 0;
for (const column of columns) for (let row = 0; row < lines.length; row++) cells += Number(column.cell(row) !== "");
console.log(cells);
