import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root: string = fileURLToPath(new URL("..", import.meta.url));

export interface Package {
  readonly folder: string;
  readonly name: string;
  readonly version: string;
  readonly private?: boolean;
  readonly exports?: object;
  readonly dependencies?: Readonly<Record<string, string>>;
}

/** The packages and apps under `base`, with their manifests. */
export function readWorkspace(base = root): Package[] {
  return ["packages", "apps"].flatMap((group) =>
    readdirSync(join(base, group), { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => {
        const folder = join(base, group, name);
        return { ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")), folder };
      }),
  );
}
