// Bundles the command line. One file starts far faster than the hundreds it is made of, and needs no workspace to
// run. Whatever is imported dynamically (plots, xlsx, Parquet) becomes a chunk that loads only when it is used.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { type BuildOptions, build } from "rolldown";
import { thirdPartyLicences } from "../../tools/licences.js";

rmSync("dist", { recursive: true, force: true });

// The workers are built apart, so that nothing on the way to a result is split off for them to share.
const builds = await build(
  Object.entries({
    main: "src/start/launch.ts",
    "save-compiled": "src/start/save-compiled.ts",
    sdi: "src/main.ts",
    "progress-worker": "src/progress-worker.ts",
    "group-worker": "src/group-worker.ts",
    "simulate-worker": "src/simulate/worker.ts",
  }).map(
    ([name, file]): BuildOptions => ({
      input: { [name]: file },
      platform: "node",
      // tinypool starts its workers from files of its own.
      external: ["tinypool"],
      // Plain ASCII is read and held at one byte a character.
      output: { dir: "dist", format: "cjs", minify: true, charset: "ascii" },
    }),
  ),
);
chmodSync("dist/main.js", 0o755);
// CommonJS starts sooner than modules do, and only a script can bring its compiled code: see src/start.
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
const table = Array.from({ length: 60 }, (_, t) => [
  `${1960 + t}-01-01`,
  Math.sin(t),
  Math.sin(t + 0.5),
  Math.sin(2 * t),
]);
execFileSync(process.execPath, ["dist/save-compiled.js", "compare", "-", "--outcome", "y"], {
  input: ["date,y,a,b", ...table, ""].join("\n"),
  stdio: "pipe",
});
rmSync("dist/save-compiled.js");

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
