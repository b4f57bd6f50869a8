// Simulated files for the tests, and the built command line to hold the app against.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { utils, write } from "@e965/xlsx";
import { normalQuantile } from "@sdi/chisq";
import { seededRandom } from "@sdi/core";

export type Rows = (string | number)[][];
export type Files = Record<string, string | Uint8Array>;

const date = (days: number) => new Date(Date.UTC(2021, 0, 1 + days)).toISOString().slice(0, 10);

export const csv = (rows: Rows) => rows.map((row) => row.join(",")).join("\n");

export function workbook(sheets: Record<string, Rows>): Uint8Array {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: "buffer", bookType: "xlsx" });
}

/** A date, an outcome called "actual", and forecasts of its mean that grow worse. */
export function means(names: readonly string[], n = 200): Rows {
  const random = seededRandom(4);
  const rows = Array.from({ length: n }, (_, t) => {
    const signal = random.normal();
    const forecasts = names.map((_, i) => signal + 0.1 * i + (0.3 + 0.05 * i) * random.normal());
    return [date(3 * t), signal + random.normal(), ...forecasts];
  });
  return [["date", "actual", ...names], ...rows];
}

/** A random walk, and two forecasts that stay near its last value. */
export function walk(): Rows {
  const random = seededRandom(7);
  let level = 100;
  const rows = Array.from({ length: 300 }, (_, t) => {
    const [last, signal] = [level, random.normal()];
    level += signal + random.normal();
    return [date(t), level, last + signal + 0.3 * random.normal(), last + 0.5 * random.normal()];
  });
  return [["date", "actual", "informed", "noisy"], ...rows];
}

/** The hubverse's pair of files. Rows of another output type stand among the quantiles. */
export function hub(): Files {
  const random = seededRandom(5);
  const forecasts: Rows = [
    ["model_id", "horizon", "location", "target_end_date", "output_type", "output_type_id", "value"],
  ];
  const outcomes: Rows = [["location", "target_end_date", "oracle_value"]];
  for (const location of ["01", "02", "US"]) {
    for (let week = 0; week < 30; week++) {
      const signal = 100 + 20 * random.normal();
      outcomes.push([location, date(7 * week), signal + 10 * random.normal()]);
      for (const [i, model] of ["good", "biased", "worse"].entries()) {
        const [row, median] = [[model, 1, location, date(7 * week)], signal + 6 * i + 3 * random.normal()];
        for (const level of [0.1, 0.5, 0.9])
          forecasts.push([...row, "quantile", level, median + 10 * normalQuantile(level)]);
        forecasts.push([...row, "pmf", "high", 0.3]);
      }
    }
  }
  return { "forecasts.csv": csv(forecasts), "outcomes.csv": csv(outcomes) };
}

/** Two P&Ls beside positive VaRs and ESs. Seven planted losses are the only exceptions of "VaR new", all in the last year. */
export function desk(): Rows {
  const random = seededRandom(6);
  const rows = Array.from({ length: 400 }, (_, t) => {
    const scale = 1 + 0.2 * Math.sin(t / 9);
    const planted = t > 200 && t % 29 === 0;
    const profit = scale * (planted ? -3 - t / 1000 : Math.max(-2, random.normal()));
    return [date(t), profit, profit + 0.01 * random.normal(), 2.33 * scale, 2.67 * scale, 1.9 + t / 1e4, 2.4 + t / 1e4];
  });
  return [["Date", "Actual P&L", "Hypothetical P&L", "VaR new", "ES new", "VaR old", "ES old"], ...rows];
}

/** What a shell prints for `command` in a folder that holds these files. */
export function runInShell(command: string, files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), "sdi-demo-"));
  const env = { NODE: process.execPath, CLI: fileURLToPath(new URL("../../cli/dist/main.js", import.meta.url)) };
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    const script = `sdi() { "$NODE" "$CLI" "$@"; }; ${command}`;
    return execFileSync("/bin/sh", ["-c", script], { cwd: folder, env, encoding: "utf8", stdio: "pipe" });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * A result in a form that the app and the command line share. Its messages and its answer name flags in one and controls
 * in the other, and a browser's logarithms can differ from Node's in the last digit.
 */
export function rounded(json: string): unknown {
  return JSON.parse(json, (key, value) => {
    if (key === "message" || key === "answer") return undefined;
    return typeof value === "number" ? Number(value.toFixed(7)) + 0 : value;
  });
}
