// Bundles the command line. One file starts far faster than the hundreds it is made of, and needs no workspace to
// run. Whatever is imported dynamically (plots, xlsx, Parquet) becomes a chunk that loads only when it is used.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type BuildOptions, build } from "rolldown";

rmSync("dist", { recursive: true, force: true });

// The worker is built apart, so that nothing on the way to a result is split off for it to share.
const builds = await build(
  Object.entries({ main: "src/main.ts", "simulate-worker": "src/simulate/worker.ts" }).map(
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

// The bundle carries other people's code, so it carries their licences too.
const files = builds.flatMap(({ output }) => output.flatMap((chunk) => ("moduleIds" in chunk ? chunk.moduleIds : [])));
const folders = files.flatMap((file) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file) ?? []);
const notices = [...new Set(folders)].sort().map((folder) => {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, "utf8") : ""}`;
});
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", notices.join("\n\n"));
