// Holds the results of `sdi simulate --format json` against the paper's rejection rates, and fails if one is too far.
// Usage: npx tsx tools/studies/validity-paper.ts RATES.csv RESULT.json…
// RATES.csv has the columns design, alpha (empty for means), test (score, mcb or dsc), k and rate.
import { readFileSync } from "node:fs";
import { formatTable } from "@sdi/report";
import type { Simulation, SimulationCell } from "@sdi/simulate";

interface Point {
  readonly place: string;
  readonly alpha: number | null;
  readonly test: string;
  /** Ours less the paper's; NaN where we have no such rate. */
  readonly gap: number;
}

const tolerance = (alpha: number | null): number => (alpha === 0.01 ? 0.12 : 0.04);

function readPoints(file: string, cells: readonly SimulationCell[]): Point[] {
  const [header, ...lines] = readFileSync(file, "utf8").trim().split(/\r?\n/);
  if (header !== "design,alpha,test,k,rate") throw new Error(`${file} must start with design,alpha,test,k,rate`);
  return lines.map((line) => {
    const [design, level, test, k, rate] = line.split(",");
    const alpha = level === "" ? null : Number(level);
    const cell = cells.find((cell) => cell.design === design && cell.alpha === alpha && cell.k === Number(k));
    const ours = cell?.rejectionRate[test as "score" | "mcb" | "dsc"] ?? Number.NaN;
    return { place: `${design}, k = ${k}`, alpha, test, gap: ours - Number(rate) };
  });
}

function summary(points: readonly Point[]): string {
  const kinds = new Set(points.map(({ alpha }) => alpha));
  const rows = [...kinds].flatMap((alpha) =>
    ["score", "mcb", "dsc"].flatMap((test) => {
      const group = points.filter((point) => point.alpha === alpha && point.test === test && !Number.isNaN(point.gap));
      if (group.length === 0) return [];
      const worst = group.reduce((a, b) => (Math.abs(b.gap) > Math.abs(a.gap) ? b : a));
      const mean = group.reduce((sum, { gap }) => sum + gap, 0) / group.length;
      return [[alpha === null ? "mean" : `alpha = ${alpha}`, test, group.length, mean, worst.gap, worst.place]];
    }),
  );
  const gaps = ["Mean gap", "Largest gap"].map((name) => ({ name, decimals: 3 }));
  return formatTable({ columns: ["Study", "Test", "Points", ...gaps, "At"], rows }, { format: "markdown" });
}

const [rates, ...results] = process.argv.slice(2);
if (results.length === 0) {
  console.error("usage: validity-paper.ts RATES.csv RESULT.json…");
  process.exit(2);
}
const cells = results
  .flatMap((file) => (JSON.parse(readFileSync(file, "utf8")) as Simulation).cells)
  .filter(({ n, method, significance }) => n === 500 && method === "standard" && significance === 0.1);
const points = readPoints(rates, cells);
const missing = points.filter(({ gap }) => Number.isNaN(gap));
const far = points.filter(({ alpha, gap }) => Math.abs(gap) > tolerance(alpha));
console.log(summary(points));
for (const { place, alpha, test, gap } of far) console.log(`${place}, alpha = ${alpha}, ${test}: ${gap.toFixed(3)}`);
console.log(`${points.length} points: ${far.length} out of tolerance, ${missing.length} not in the results`);
process.exitCode = far.length + missing.length > 0 ? 1 : 0;
