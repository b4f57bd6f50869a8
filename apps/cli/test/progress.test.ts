import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, it } from "vitest";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "sdi-progress-"));
afterAll(() => rmSync(folder, { recursive: true }));
const hasScript = /util-linux/.test(spawnSync("script", ["--version"], { encoding: "utf8" }).stdout ?? "");

it.skipIf(!hasScript)(
  "a long run shows its step on a terminal, and Ctrl-C leaves no file (needs script of util-linux)",
  async () => {
    // 11,000 pairs with Murphy diagrams: it is stopped long before it could end.
    const names = Array.from({ length: 150 }, (_, j) => `f${j}`);
    const lines = Array.from({ length: 2000 }, (_, t) =>
      [-1, ...names.keys()].map((j) => Math.sin(t * (j + 2.5)).toFixed(2)),
    );
    writeFileSync(join(folder, "large.csv"), [["y", ...names], ...lines, ""].join("\n"));
    const command = 'exec "$NODE" "$MAIN" compare large.csv --outcome y --murphy --report report.html';
    const env = {
      ...process.env,
      SHELL: "/bin/sh",
      TERM: "xterm",
      NODE: process.execPath,
      MAIN: path("../dist/main.js"),
    };
    const terminal = spawn("script", ["--quiet", "--return", "--command", command, "/dev/null"], { cwd: folder, env });
    let screen = "";
    terminal.stdout.on("data", (chunk) => {
      screen += chunk;
      if (/Murphy/.test(screen) && terminal.stdin.writable) terminal.stdin.end("\x03");
    });
    const [status] = await once(terminal, "close");
    expect(screen).toMatch(/\r\d+ s: comparing, with Murphy diagrams/);
    expect([status, readdirSync(folder)]).toEqual([130, ["large.csv"]]);
  },
);

it("Ctrl-C while files are being written ends the run only once they are whole", () => {
  const place = mkdtempSync(join(folder, "files-"));
  const program = `
    import { writeFiles } from ${JSON.stringify(path("../src/write-files.ts"))};
    const interrupting = { path: "b", get content() { process.kill(process.pid, "SIGINT"); return "second"; } };
    writeFiles([{ path: "a", content: "first" }, interrupting]);`;
  const loader = import.meta.resolve("tsx");
  const { signal } = spawnSync(process.execPath, ["--import", loader, "--input-type=module", "-e", program], {
    cwd: place,
  });
  const contents = readdirSync(place).map((name) => readFileSync(join(place, name), "utf8"));
  expect([signal, contents]).toEqual(["SIGINT", ["first", "second"]]);
});
