import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  // Tests read the packages' sources, so a change needs no build before it is tested.
  resolve: {
    alias: [
      { find: /^@sdi\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@sdi\/([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "tools/test/**/*.test.ts"],
    // The default leaves one core idle, which doubles the time on two.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
