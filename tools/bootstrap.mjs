// Installs and builds the workspace on a machine that has only Node and npm.
// This is JavaScript because it runs before any compiler is installed.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

/**
 * Runs the pinned pnpm, and shows its output only if it fails.
 * @param {string} command
 * @returns {void}
 */
function pnpm(command) {
  // A global install from a git URL hands its own settings down; they must not reach the workspace.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_config_(global|location)$/i.test(name));
  const env = { ...Object.fromEntries(inherited), TURBO_TELEMETRY_DISABLED: "1" };
  const run = spawnSync(`npx -y ${packageManager} ${command}`, { cwd: root, env, shell: true, encoding: "utf8" });
  if (run.status === 0) return;
  console.error(run.error?.message ?? run.stdout + run.stderr);
  process.exit(1);
}

// npm runs `prepare` to build an install from a git URL. pnpm runs it too, from the install below.
const startedByPnpm = process.argv.includes("--prepare") && process.env.npm_config_user_agent?.startsWith("pnpm");
if (!startedByPnpm) {
  console.error("Installing and building…");
  pnpm("install --frozen-lockfile --prod=false");
  pnpm("exec turbo run build --output-logs=errors-only");
}
