import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compare, compareScores } from "@sdi/inference";
import { formatComparison, formatTable } from "@sdi/report";
import { describe, expect, test } from "vitest";
import { grouped, numbered, quantileSets, sample, withDifferences, withRobust } from "./fixtures.js";

const latex = (result: Parameters<typeof formatComparison>[0]) =>
  formatComparison(result, { format: "latex", outcome: "sales" });
const withoutComments = (text: string) => text.replace(/^%.*$/gm, "");
const checked = compare(sample(["a", "b"]), { crossCheck: true });

test("there is nothing but labelled floats, whose notes state the score, the sample and the variance estimator", () => {
  const text = withoutComments(latex(checked));
  const float = /\\begin\{table\}.*?\\end\{table\}/gs;
  expect(text.replace(float, "").trim()).toBe("");
  expect([...text.matchAll(/\\label\{(.*?)\}/g)].map(([, label]) => label)).toEqual([
    "tab:sales-scores",
    "tab:sales-differences",
    "tab:sales-mincer-zarnowitz",
  ]);
  for (const table of text.match(float) ?? []) {
    expect(table).toMatch(/Notes:.*squared error.*120 observations.*quadratic spectral kernel.*Andrews.*cosine/);
  }
});

test("stars go by the larger of the two p-values, and both are shown with the standard error", () => {
  const main = withDifferences(checked, { score: { estimate: -1, standardError: 0.25, pValue: 0.004 } });
  const row = (robustP: number) => latex(withRobust(main, { score: { pValue: robustP } })).match(/^a \$-\$ b .*/m)?.[0];
  expect(row(0.03)).toMatch(/-1\.0+\$\\rlap\{\$\^\{\*\*\}\$\} & \$\(0\.250*\$\\rlap\{\)\} & \$0\.004\$ & \$0\.030\$/);
  expect(row(0.1004)).toMatch(/-1\.0+\$ & .* \$0\.004\$ & \$0\.1004\$/);
});

test("text is escaped, and numbers are set as mathematics", () => {
  const rows = [
    ["[a] 50% & $x_1^2$ \\input{f} ~#<", -1.5e-9],
    ["*-- α", null],
  ];
  const lines = formatTable({ columns: ["name", "x"], rows }, { format: "latex" }).split("\n");
  expect(lines).toContain(
    String.raw`{[}a] 50\% \& \$x\_1\textasciicircum{}2\$ \textbackslash{}input\{f\} \textasciitilde{}\#\textless{} & $-1.500\times10^{-9}$ \\`,
  );
  expect(lines).toContain(String.raw`{*}-{}- $\alpha$ & n/a \\`);
});

test("a table that is too long and too wide for a page is continued, and loses no cell", () => {
  const rows = Array.from({ length: 90 }, (_, i) => [`r${i}`, ...numbered(20).map((_, j) => 100_000 + 100 * i + j)]);
  const text = formatTable({ columns: ["id", ...numbered(20)], rows, caption: "Big" }, { format: "latex" });
  expect(text.match(/\d{6}/g)?.map(Number).sort()).toEqual(rows.flatMap((row) => row.slice(1)));
  expect(text.match(/\\caption/g)).toHaveLength(1);
  expect(text).toContain("Table~\\ref{tab:big}, continued");
});

const hasTex = spawnSync("kpsewhich", ["booktabs.sty"]).status === 0 && spawnSync("pdflatex", ["-v"]).status === 0;

describe.skipIf(!hasTex)("pdfLaTeX", () => {
  const names = [
    "a_very_long_model_name_with_many_parts_2024_final_v2",
    "W".repeat(45),
    "Survey of Professional Forecasters, median of the panel",
    "[x] *y* 50% & #1 {^} \\i ~",
    'Zürich α=5% "q"',
    ...numbered(5),
  ];
  const everything = {
    crossCheck: true,
    confidenceSet: true,
    adjust: "holm",
    isotonic: true,
    fluctuation: 0.3,
  } as const;
  const few = sample(names.slice(0, 2), { n: 30, unit: 1e-9 });
  const documents = () => [
    latex(compare(sample(names), { ...everything, nested: names[0] })),
    latex(compare(few, everything)),
    latex(compare({ ...few, time: few.outcome.map((_, t) => Math.floor(t / 6)) })),
    latex(quantileSets(names.slice(0, 3))),
    latex(compareScores({ scores: sample(names.slice(2, 5), { unit: 1e8 }).forecasts }, { confidenceSet: true })),
    latex(grouped(40, (i) => compare(sample(names.slice(0, 3), { n: 12 + i, seed: i }), { crossCheck: true }))),
    formatTable({ columns: ["n"], rows: Array.from({ length: 2500 }, (_, i) => [i]) }, { format: "latex" }),
  ];

  test.each(["10pt", "12pt"])(
    "sets every kind of table inside the page of an article at %s",
    { timeout: 60_000 },
    (size) => {
      const folder = mkdtempSync(join(tmpdir(), "sdi-latex-"));
      try {
        const inputs = documents().map((text, i) => {
          writeFileSync(join(folder, `part${i}.tex`), text);
          return `\\input{part${i}}\\clearpage`;
        });
        const preamble = `\\documentclass[${size}]{article}\\usepackage{booktabs}`;
        writeFileSync(join(folder, "paper.tex"), `${preamble}\\begin{document}${inputs.join("\n")}\\end{document}`);
        const flags = ["-interaction=nonstopmode", "-no-shell-escape", "-draftmode"];
        const { status } = spawnSync("pdflatex", [...flags, "paper.tex"], { cwd: folder });
        const log = readFileSync(join(folder, "paper.log"), "latin1");
        expect(log.match(/^(?:! |Overfull|.*Float too large).*/gm)?.slice(0, 5)).toBeUndefined();
        expect(status).toBe(0);
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
  );
});
