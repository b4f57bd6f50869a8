// Bundles the command line. One file starts far faster than the hundreds it is made of, and needs no workspace to
// run. Whatever is imported dynamically (plots, xlsx, Parquet) becomes a chunk that loads only when it is used.
import { chmodSync, copyFileSync, rmSync, writeFileSync } from "node:fs";
import { type BuildOptions, build } from "rolldown";
import { thirdPartyLicences } from "../../tools/licences.js";

rmSync("dist", { recursive: true, force: true });

// The workers are built apart, so that nothing on the way to a result is split off for them to share.
const builds = await build(
  Object.entries({
    main: "src/main.ts",
    "progress-worker": "src/progress-worker.ts",
    "simulate-worker": "src/simulate/worker.ts",
  }).map(
    ([name, file]): BuildOptions => ({
      input: { [name]: file },
      platform: "node",
      // tinypool starts its workers from files of its own. canvas is an optional extra of linkedom.
      external: ["tinypool", "canvas"],
      output: { dir: "dist", format: "esm", minify: true },
    }),
  ),
);
chmodSync("dist/main.js", 0o755);

writeFileSync("dist/THIRD-PARTY-LICENSES.txt", thirdPartyLicences(builds));

// `sdi app` hands out the browser app as it was built.
copyFileSync(new URL(import.meta.resolve("@sdi/demo/sdi.html")), "dist/sdi.html");
