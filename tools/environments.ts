// The Python and the R that build, test and time the two packages. SDI_PYTHON and SDI_RSCRIPT choose others than
// those on the path.
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "./workspace.js";

const python = process.env.SDI_PYTHON ?? "python3";
const rscript = process.env.SDI_RSCRIPT ?? "Rscript";

/** An interpreter that has the package, and the variables to run it with. */
export interface Installation {
  readonly command: string;
  readonly env: NodeJS.ProcessEnv;
}

export function hasPython(...modules: string[]): boolean {
  const probe = "import sys, importlib.util; sys.exit(not all(map(importlib.util.find_spec, sys.argv[1:])))";
  return spawnSync(python, ["-c", probe, "pip", "narwhals", "numpy", ...modules]).status === 0;
}

export function hasR(...packages: string[]): boolean {
  const probe = "quit(status = !all(commandArgs(TRUE) %in% .packages(TRUE)))";
  return spawnSync(rscript, ["-e", probe, "base", ...packages]).status === 0;
}

/** Runs `R CMD`, of the R that `rscript` belongs to. */
export function rCommand(cwd: string, ...args: string[]): string {
  const program = "quit(status = tools::Rcmd(shQuote(commandArgs(TRUE)[-1])))";
  return execFileSync(rscript, ["-e", program, "--args", ...args], { cwd, encoding: "utf8", stdio: "pipe" });
}

function fileIn(folder: string, pattern: RegExp): string {
  return readdirSync(folder).filter((name) => pattern.test(name))[0];
}

/** Puts sdipy's wheel in `folder`, and gives its path. */
export function packWheel(folder: string): string {
  const built = join(root, "apps/python/dist");
  const name = fileIn(built, /\.whl$/);
  copyFileSync(join(built, name), join(folder, name));
  return join(folder, name);
}

/** Puts sdir's source package in `folder`, and gives its path. It needs R. */
export function packR(folder: string): string {
  rCommand(folder, "build", join(root, "apps/r/dist/sdir"));
  return join(folder, fileIn(folder, /^sdir_.*\.tar\.gz$/));
}

/** Installs the wheel into a new environment in `folder`, which sees the interpreter's own packages too. */
export function installPython(folder: string): Installation {
  execFileSync(python, ["-m", "venv", "--system-site-packages", "--without-pip", join(folder, "venv")]);
  const command = join(folder, "venv", process.platform === "win32" ? "Scripts" : "bin", "python");
  const env = { ...process.env, PYTHONPATH: undefined, PYTHONDONTWRITEBYTECODE: "1" };
  execFileSync(command, ["-m", "pip", "install", "--no-index", packWheel(folder)], { env, stdio: "pipe" });
  return { command, env };
}

/** Installs the source package into a new library in `folder`. */
export function installR(folder: string): Installation {
  const library = join(folder, "library");
  mkdirSync(library);
  rCommand(folder, "INSTALL", `--library=${library}`, packR(folder));
  return { command: rscript, env: { ...process.env, R_LIBS: library, LC_ALL: "C.UTF-8" } };
}
