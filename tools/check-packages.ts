// Packs the packages, and holds each tarball against publint and Are The Types Wrong.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { packAll } from "./pack.js";
import { root } from "./workspace.js";

for (const { name, file, exports } of packAll()) {
  const checks = [["publint", file, "--strict"], ...(exports ? [["attw", file, "--profile", "esm-only"]] : [])];
  for (const [tool, ...args] of checks) {
    const run = spawnSync(join(root, "tools", "node_modules", ".bin", tool), args, { encoding: "utf8" });
    console.log(`${name}: ${tool} ${run.status === 0 ? "passes" : `fails\n${run.stdout}${run.stderr}`}`);
    if (run.status !== 0) process.exitCode = 1;
  }
}
