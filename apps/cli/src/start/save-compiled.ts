// The build runs this once in the place of launch.ts, with the arguments of a typical command.
import { writeFileSync } from "node:fs";
import { compiledPath, loadBundle } from "./load-bundle.js";

const script = loadBundle(__dirname);
process.on("exit", () => writeFileSync(compiledPath(__dirname), script.createCachedData()));
