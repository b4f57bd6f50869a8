import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.js";
import { generatedPages } from "./generated-pages.js";

for (const [path, text] of Object.entries(generatedPages())) writeFileSync(join(root, path), text);
