// Bundles the command line. One file starts far faster than the hundreds it is made of, and needs no workspace to
// run. Whatever is imported dynamically (plots, xlsx, Parquet) becomes a chunk that loads only when it is used.
import { chmodSync, copyFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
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
      // tinypool starts its workers from files of its own.
      external: ["tinypool"],
      output: { dir: "dist", format: "esm", minify: true },
    }),
  ),
);
chmodSync("dist/main.js", 0o755);

// What PDF and PNG figures read from beside the bundle: the font, the renderer, and fontkit's table of Unicode.
const { resolve } = createRequire(import.meta.url);
const assets = [
  resolve("@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf"),
  resolve("@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf"),
  resolve("@resvg/resvg-wasm/index_bg.wasm"),
  createRequire(resolve("fontkit")).resolve("unicode-properties/data.trie"),
];
for (const asset of assets) copyFileSync(asset, `dist/${basename(asset)}`);

writeFileSync("dist/THIRD-PARTY-LICENSES.txt", thirdPartyLicences([...builds, { output: [{ moduleIds: assets }] }]));

// `sdi app` hands out the browser app as it was built.
copyFileSync(new URL(import.meta.resolve("@sdi/demo/sdi.html")), "dist/sdi.html");
