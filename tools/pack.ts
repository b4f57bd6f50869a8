import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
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

/**
 * Makes each tarball depend on the tarballs beside it, in place of versions on a registry. npm then installs any one
 * of them by its file alone, with a single copy of each package that it stands on.
 */
export function linkTarballs(tarballs: readonly Tarball[]): void {
  for (const { file } of tarballs) {
    const cwd = mkdtempSync(join(tmpdir(), "sdi-pack-"));
    execFileSync("tar", ["-xzf", file], { cwd });
    const path = join(cwd, "package", "package.json");
    const manifest = JSON.parse(readFileSync(path, "utf8"));
    for (const other of tarballs.filter(({ name }) => manifest.dependencies?.[name])) {
      manifest.dependencies[other.name] = `file:${basename(other.file)}`;
    }
    writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`);
    execFileSync("tar", ["-czf", file, "package"], { cwd });
    rmSync(cwd, { recursive: true });
  }
}
