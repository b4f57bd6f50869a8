import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** What a bundler gives: chunks of code, which list the files they were made from, and other assets. */
interface Bundle {
  readonly output: readonly ({ readonly moduleIds: readonly string[] } | { readonly fileName: string })[];
}

/** A bundle carries other people's code, so it must carry their licences too. This is their text. */
export function thirdPartyLicences(bundles: readonly Bundle[]): string {
  const files = bundles.flatMap(({ output }) => output.flatMap((part) => ("moduleIds" in part ? part.moduleIds : [])));
  const folders = files.flatMap((file) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file) ?? []);
  return [...new Set(folders)].sort().map(notice).join("\n\n");
}

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((entry) => /^(licen[cs]e|notice)/i.test(entry))
    .map((entry) => readFileSync(join(folder, entry), "utf8"));
  return [`${name} ${version}${license ? ` (${license})` : ""}`, ...texts].join("\n\n");
}
