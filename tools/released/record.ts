// Records in surface.json what a release promises. Run it on a built checkout of the release:
//   npx tsx tools/released/record.ts FOLDER
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { root } from "../workspace.js";
import { surfaceOf } from "./surface.js";

const surface = await surfaceOf(resolve(process.argv[2] ?? root));
const lines = Object.entries(surface).map((entry) => entry.map((part) => JSON.stringify(part)).join(": "));
writeFileSync(new URL("surface.json", import.meta.url), `{\n${lines.join(",\n")}\n}\n`);
