// `npm run tarballs` packs the npm packages into out/packages, and those for Python and R into out.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { hasR, packR, packWheel } from "./environments.js";
import { linkTarballs, packAll } from "./pack.js";
import { root } from "./workspace.js";

const tarballs = packAll();
linkTarballs(tarballs);
for (const { file } of tarballs) console.log(file);

const out = join(root, "out");
for (const earlier of readdirSync(out).filter((name) => /^(sdipy-|sdir_)/.test(name))) rmSync(join(out, earlier));
console.log(packWheel(out));
if (hasR()) console.log(packR(out));
else console.error("The R package was not packed, since Rscript is not on the path.");
