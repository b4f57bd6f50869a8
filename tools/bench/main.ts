// `npm run bench` runs every part; `npm run bench -- start-up many` runs those named.
// It is compiled, not run through tsx, whose loader thread makes the engine check every access to a typed array.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { formatTable, type Table } from "@sdi/report";
import { againstR } from "./against-r.js";
import { costs } from "./costs.js";
import { groups } from "./groups.js";
import { ownCode } from "./own-code.js";
import { panels } from "./panels.js";
import { largeFiles, manyForecasts, startUp } from "./scaling.js";
import { shortfall } from "./shortfall.js";
import { studies } from "./studies.js";
import { workbook } from "./workbook.js";

const parts: Record<string, (folder: string) => Table> = {
  r: againstR,
  files: largeFiles,
  workbook,
  costs,
  panels,
  groups,
  studies,
  shortfall,
  many: manyForecasts,
  "start-up": startUp,
  libraries: ownCode,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
if (!chosen.every((name) => Object.hasOwn(parts, name))) {
  console.error(`error: the parts are ${Object.keys(parts).join(", ")}`);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), "sdi-bench-"));
try {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}\n`);
  for (const name of chosen) console.log(formatTable(parts[name](folder), { format: "markdown" }));
} finally {
  rmSync(folder, { recursive: true });
}
