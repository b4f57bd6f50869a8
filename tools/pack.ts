import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type Package, readWorkspace, root } from "./workspace.js";

export interface Tarball extends Package {
  readonly file: string;
}

/** Packs every public package into `folder`, afresh. It takes pnpm, which turns `workspace:` ranges into versions. */
export function packAll(folder: string = join(root, "out", "packages")): Tarball[] {
  rmSync(folder, { recursive: true, force: true });
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const packages = readWorkspace().filter((manifest) => !manifest.private);
  const filters = packages.flatMap(({ name }) => ["--filter", name]);
  execFileSync("npx", ["-y", packageManager, ...filters, "pack", "--pack-destination", folder], { cwd: root });
  return packages.map((manifest) => ({
    ...manifest,
    file: join(folder, `${manifest.name.replace("@sdi/", "sdi-")}-${manifest.version}.tgz`),
  }));
}
