import { execFileSync, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { hasPython, hasR, installPython, installR } from "../environments.js";
import { readWorkspace, root } from "../workspace.js";

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
  ...readWorkspace().map(({ folder }) => relative(root, join(folder, "README.md"))),
].map((path) => {
  const text = readFileSync(join(root, path), "utf8");
  const blocks = Array.from(text.matchAll(/^```(\w*)(.*)\n([\s\S]*?)^```$/gm), ([, language, tag, code]) => ({
    language,
    tag: tag.trim(),
    code,
  }));
  return { path, text, blocks, name: path.replaceAll(/\W/g, "-") };
});

// The examples run in a folder that has the example tables, the packages, and `sdi` on the path.
const folder = mkdtempSync(join(tmpdir(), "sdi-docs-"));
const env = { ...process.env, PATH: `${join(folder, "bin")}:${process.env.PATH}` };
const run = (command, ...args) => execFileSync(command, args, { cwd: folder, env, encoding: "utf8", stdio: "pipe" });
const LANGUAGES = {
  python: {
    needs: "Python with narwhals, pandas and polars",
    isThere: hasPython("pandas", "polars"),
    install: installPython,
    print: "print",
  },
  r: { needs: "R with V8 and jsonlite", isThere: hasR("V8", "jsonlite"), install: installR, print: "writeLines" },
};
const installed = {};
const END_OF_BLOCK = "(end of block)";
/** A block tagged "output" holds lines that the block before it prints. */
const shownAfter = (blocks, i) => (blocks[i + 1]?.tag === "output" ? blocks[i + 1].code.trimEnd().split("\n") : []);
const programs = pages.flatMap(({ path, name, blocks }) =>
  blocks
    .filter(({ language }) => language === "ts")
    .map(({ code }, i) => ({ title: `${path}, program ${i + 1}`, file: `${name}-${i}`, code })),
);

beforeAll(() => {
  cpSync(join(root, "docs/examples"), join(folder, "docs/examples"), { recursive: true });
  mkdirSync(join(folder, "bin"));
  symlinkSync(join(root, "apps/cli/dist/main.js"), join(folder, "bin/sdi"));
  symlinkSync(join(root, "tools/node_modules"), join(folder, "node_modules"));
  for (const { file, code } of programs) writeFileSync(join(folder, `${file}.mts`), `${code}\nexport {};\n`);
});
afterAll(() => rmSync(folder, { recursive: true }));

describe("programs", () => {
  let compiler = { stdout: "not run" };
  beforeAll(() => {
    const types = ["--types", "node", "--typeRoots", join(root, "node_modules/@types"), "--skipLibCheck"];
    const args = [
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2023",
      ...types,
      ...programs.map(({ file }) => `${file}.mts`),
    ];
    compiler = spawnSync(join(root, "node_modules/.bin/tsc"), args, { cwd: folder, encoding: "utf8" });
  });
  it("are well typed", () => expect(compiler.stdout).toBe(""));
  it.each(programs)("$title runs", ({ file }) => expect(run("node", `${file}.mjs`)).not.toMatch(/\bNaN\b|undefined/));
});

describe.each(pages)("$path", ({ path, text, blocks }) => {
  it("links only to files that exist", () => {
    const links = Array.from(text.matchAll(/\]\((?!https?:|#)([^)#]+)/g), ([, link]) => link);
    expect(links.filter((link) => !existsSync(join(root, dirname(path), link)))).toEqual([]);
  });

  for (const [i, { language, code }] of blocks.entries()) {
    const commands =
      language === "sh"
        ? code
            .replaceAll("\\\n", "")
            .split("\n")
            .filter((line) => line.startsWith("sdi "))
        : [];
    if (commands.length > 0) {
      it(`runs ${commands[0]}`, () => {
        const output = run("bash", "-eo", "pipefail", "-c", commands.join("\n"));
        expect(shownAfter(blocks, i).filter((line) => !output.includes(line))).toEqual([]);
      });
    }
  }

  // A page's blocks of one language run in turn in one process, as in a notebook, against the installed package.
  for (const [language, { needs, isThere, install, print }] of Object.entries(LANGUAGES)) {
    const own = blocks.flatMap((block, i) => (block.language === language ? [{ ...block, i }] : []));
    if (own.length === 0) continue;
    describe.skipIf(!isThere)(`${language} blocks (need ${needs})`, () => {
      let outputs = [];
      let errors = "";
      beforeAll(() => {
        installed[language] ??= install(mkdtempSync(join(folder, language)));
        const { command, env } = installed[language];
        const script = join(folder, `page-${language}`);
        writeFileSync(script, own.map(({ code }) => `${code}\n${print}("${END_OF_BLOCK}")\n`).join(""));
        const { stdout, stderr } = spawnSync(command, [script], { cwd: folder, env, encoding: "utf8" });
        [outputs, errors] = [stdout.split(END_OF_BLOCK).slice(0, -1), stderr];
      });
      for (const [j, { i }] of own.entries()) {
        it(`runs block ${i + 1}`, () => {
          expect(outputs[j], errors).toBeDefined();
          expect(shownAfter(blocks, i).filter((line) => !outputs[j].includes(line))).toEqual([]);
        });
      }
    });
  }
});
