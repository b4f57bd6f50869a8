// Builds the whole app into one HTML file. A page opened from disk may load no module and start no worker from another
// file, so the page holds its own script and the worker's, with the readers that the command line loads on demand.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { figureStyle, reportStyle } from "@sdi/report/figures";
import { build, type RolldownOutput } from "rolldown";
import { thirdPartyLicences } from "../../tools/licences.js";

const read = (path: string): string => readFileSync(path, "utf8");

// The page holds those of the manual's files and its own that its examples name.
const named = read("src/examples.ts");
const exampleFiles = Object.fromEntries(
  ["../../docs/examples", "examples"].flatMap((folder) =>
    readdirSync(folder).flatMap((name) => (named.includes(`"${name}"`) ? [[name, read(`${folder}/${name}`)]] : [])),
  ),
);

function bundle(input: string): Promise<RolldownOutput> {
  // A report names the release that made it, which is the command line's: it ships this file.
  const { version } = JSON.parse(read("../cli/package.json"));
  return build({
    input,
    platform: "browser",
    transform: { define: { SDI_VERSION: JSON.stringify(version), EXAMPLE_FILES: JSON.stringify(exampleFiles) } },
    output: { format: "iife", codeSplitting: false, minify: true },
    write: false,
  });
}

/** Code that can stand inside a script element. `<!--` and `</script` occur only in its strings and patterns. */
function embeddable({ output }: RolldownOutput): string {
  return output[0].code.replace(/<(?=!--|\/script)/gi, "\\x3c");
}

const bundles = await Promise.all([bundle("src/main.ts"), bundle("src/worker/main.ts")]);
const [page, worker] = bundles.map(embeddable);

// The browser itself holds the page to its promise that no data leave it. The Parquet reader needs WebAssembly.
const policy = [
  "default-src 'none'",
  `script-src 'sha256-${createHash("sha256").update(page).digest("base64")}' 'wasm-unsafe-eval'`,
  "worker-src blob:",
  "style-src 'unsafe-inline'",
  "img-src data:",
  "form-action 'none'",
  "base-uri 'none'",
];
const licences = `SDI\n\n${read("../../LICENSE")}\n\n${thirdPartyLicences(bundles)}`;

const slots: Readonly<Record<string, string>> = {
  "%policy%": policy.join("; "),
  "%icon%": `data:image/svg+xml,${encodeURIComponent(read("icon.svg"))}`,
  "<!--style-->": `<style>${reportStyle}${figureStyle}${read("src/style.css")}</style>`,
  "<!--licences-->": licences.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  "<!--scripts-->": `<script type="text/plain" id="worker">${worker}</script>\n<script>${page}</script>`,
};
const html = read("index.html").replace(new RegExp(Object.keys(slots).join("|"), "g"), (slot) => slots[slot]);

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
// A web server looks for index.html.
for (const name of ["sdi.html", "index.html"]) writeFileSync(`dist/${name}`, html);
