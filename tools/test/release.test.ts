import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { linkTarballs, packAll } from "../pack.js";
import { readWorkspace, root } from "../workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "sdi-release-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// What npm tells its scripts about this checkout must not reach the projects made here.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local_prefix)|^NODE_PATH$/.test(name),
  ),
);
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
const tool = (name) => join(root, "node_modules/.bin", name);
const example = join(root, "docs/examples/simulated-demand.csv");

function project(name, ...specs) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", ...specs);
  return folder;
}

/** A page's first block of this language that has the text, as it is written. */
function documented(page, language, text) {
  const blocks = readFileSync(join(root, page), "utf8").matchAll(
    new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, "gm"),
  );
  return Array.from(blocks, ([, code]) => code).find((code) => code.includes(text));
}

function expectWorkingCli(folder, command = join(folder, "node_modules/.bin/sdi")) {
  const sdi = (...args) => run(folder, command, ...args);
  const [forecasts, outcomes] = ["forecasts", "outcomes"].map((name) =>
    join(root, `docs/examples/simulated-hub-${name}.csv`),
  );
  const flags =
    "--where output_type=quantile --outcome oracle_value --forecasts value --model model_id --quantile output_type_id";
  const pooled = `${flags} --pool location,horizon --plots figures --plot-format pdf`.split(" ");
  expect(sdi("compare", forecasts, "--join", outcomes, ...pooled)).toMatch(/pooled over \d+ times/);
  expect(readFileSync(join(folder, "figures/mcb-dsc.pdf"), "latin1")).toMatch(/^%PDF-.*Arimo.*%%EOF/s);
  expect(sdi("compare", example, "--outcome", "demand", "--report", "report.html")).toContain("planner − model");
  expect(existsSync(join(folder, "report.html"))).toBe(true);
  const { cells } = JSON.parse(
    sdi("simulate", "--design", "mean-2b", "--k", "0.5", "--replications", "20", "--format", "json"),
  );
  expect(cells[0].replications).toBe(20);
  sdi("app");
  expect(readFileSync(join(folder, "sdi.html"), "utf8")).toContain('<script type="text/plain" id="worker">');
}

describe("the tarballs, installed in an empty folder", () => {
  let tarballs = [];
  beforeAll(() => {
    tarballs = packAll(join(scratch, "tarballs"));
    linkTarballs(tarballs);
  });
  const fileOf = (wanted) => tarballs.find(({ name }) => name === wanted).file;

  it("install one package by its file alone, and share what it stands on with the next", () => {
    const folder = project("inference", fileOf("@sdi/inference"));
    run(folder, "npm", "install", "--prefer-offline", "--no-audit", fileOf("@sdi/io"));
    const program = `import { compare } from "@sdi/inference"; import { SdiError } from "@sdi/io";
      try { compare({ outcome: [1], forecasts: { a: [1] } }) } catch (error) { console.log(error instanceof SdiError) }`;
    expect(run(folder, "node", "--input-type=module", "-e", program)).toBe("true\n");
  });

  it("@sdi/hac brings no solver, plotting or file reader", () => {
    const folder = project("hac", fileOf("@sdi/hac"));
    const installed = readdirSync(join(folder, "node_modules")).filter((name) => !/^(\.|@sdi$)/.test(name));
    expect(installed.filter((name) => !/^(pure-rand|jstat|ml-.*|is-any-array)$/.test(name))).toEqual([]);
    const program =
      'import { longRunCovariance as f } from "@sdi/hac"; console.log(f([[1, 2, 3]], { bandwidth: 0 }).covariance[0][0])';
    expect(Number(run(folder, "node", "--input-type=module", "-e", program))).toBeCloseTo(1, 12);
  });

  it("run the command line, and a typed program with a score of its own", () => {
    const folder = project("all", ...tarballs.map(({ file }) => file));
    expectWorkingCli(folder);
    const entries = tarballs.flatMap(({ name, exports = {} }) =>
      Object.keys(exports).map((path) => name + path.slice(1)),
    );
    writeFileSync(
      join(folder, "program.ts"),
      `${entries.map((entry) => `import "${entry}";`).join("\n")}
      import { type Comparison, compare } from "@sdi/inference";
      import { bregman, type Score } from "@sdi/scores";
      const square: Score = bregman({ name: "square", phi: (x) => x * x, derivatives: [(x) => 2 * x, () => 2, () => 0] });
      const forecast = Array.from({ length: 99 }, (_, t) => Math.sin(t));
      const data = { outcome: forecast.map((x, t) => 0.8 * x + Math.cos(t * t)), forecasts: { forecast } };
      const results: Comparison[] = [compare(data, { score: square }), compare(data)];
      console.log(JSON.stringify(results.map(({ forecasts }) => forecasts[0].mcb.pValue)));`,
    );
    run(folder, tool("tsc"), "--strict", "--module", "nodenext", "--target", "es2023", "program.ts");
    const [own, builtIn] = JSON.parse(run(folder, "node", "program.js"));
    expect(own).toBeGreaterThan(0);
    expect(own).toBeCloseTo(builtIn, 9);
  }, 600_000);
});

describe.skipIf(!existsSync(join(root, ".git")))("a copy of the repository (needs a git checkout)", () => {
  const copy = join(scratch, "copy");
  beforeAll(() => {
    const files = run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
    for (const file of files.filter(
      (path) => path && existsSync(join(root, path)) && !/^\.changeset\/.*\.md$/.test(path),
    )) {
      mkdirSync(dirname(join(copy, file)), { recursive: true });
      cpSync(join(root, file), join(copy, file));
    }
    run(copy, "git", "init", "--initial-branch=main");
    run(copy, "git", "add", ".");
    run(copy, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Copy");
  });

  it("installs the command line by the README's line", () => {
    const prefix = join(scratch, "global");
    const line = documented("README.md", "text", "--global");
    run(copy, "sh", "-c", `export npm_config_prefix="$0"; ${line}`, prefix);
    expectWorkingCli(prefix, join(prefix, "bin/sdi"));
  }, 900_000);

  it("installs the library by its page's line, and runs that page's first example", () => {
    const folder = join(scratch, "my-project");
    run(copy, "sh", "-c", documented("docs/library.md", "text", "tarballs"));
    writeFileSync(join(folder, "first.mjs"), documented("docs/library.md", "ts", "import"));
    expect(run(folder, "node", "first.mjs")).toContain("ours − theirs");
  }, 900_000);

  it("raises only the changed package and those that depend on it", () => {
    writeFileSync(join(copy, ".changeset/kernel.md"), '---\n"@sdi/hac": minor\n---\n\nAdd a kernel.\n');
    run(copy, tool("changeset"), "version");
    const before = readWorkspace();
    const raised = readWorkspace(copy)
      .filter(({ version }, i) => version !== before[i].version)
      .map(({ name }) => name);
    const standsOnHac = (name) =>
      name === "@sdi/hac" || Object.keys(before.find((p) => p.name === name)?.dependencies ?? {}).some(standsOnHac);
    expect(raised).toEqual(expect.arrayContaining(["@sdi/hac", "@sdi/inference", "@sdi/cli"]));
    expect(raised.filter((name) => !standsOnHac(name))).toEqual([]);
  });
});
