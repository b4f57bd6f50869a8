// Bundles the command line. One file starts far faster than the hundreds it is made of, and needs no workspace to
// run. Whatever is imported dynamically (plots, xlsx, Parquet) becomes a chunk that loads only when it is used.
import { chmodSync, rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: { main: "src/main.ts", "simulate-worker": "src/simulate/worker.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  minify: true,
  legalComments: "linked",
  // tinypool starts its workers from files of its own. canvas is an optional extra of linkedom.
  external: ["tinypool", "canvas"],
  // Bundled CommonJS code still calls require for Node's own modules.
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
  logLevel: "warning",
});
chmodSync("dist/main.js", 0o755);
