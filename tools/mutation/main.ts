// Makes small wrong edits (mutants) to the statistics, and fails if their own package's tests notice fewer than 85%.
//   npm run test:mutation -- [--sample N|all] [--seed N] [part of a path …]
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { checkInteger, seededRandom } from "@sdi/core";
import { root } from "../workspace.js";
import { judge, type Verdict } from "./judge.js";
import { type Mutant, mutantsOf } from "./mutants.js";

const PACKAGES = ["regression", "hac", "inference", "backtests"];
/** Files that check options, plan a run on a table or word a warning. */
const NO_STATISTICS = /\/(plan|tables|warnings)\/|(options|settings|warnings|names|data)\.ts$/;
const TARGET = 0.85;

const { values, positionals } = parseArgs({
  options: { sample: { type: "string", default: "400" }, seed: { type: "string", default: "1" } },
  allowPositionals: true,
});
const all = PACKAGES.flatMap((name) =>
  readdirSync(join(root, "packages", name, "src"), { recursive: true, encoding: "utf8" })
    .map((file) => `packages/${name}/src/${file.replaceAll("\\", "/")}`)
    .filter((file) => file.endsWith(".ts") && !NO_STATISTICS.test(file))
    .filter((file) => positionals.length === 0 || positionals.some((part) => file.includes(part)))
    .sort()
    .flatMap((file) => mutantsOf(file)),
);
if (all.length === 0) throw new Error(`no file of statistics has ${positionals.join(" or ")} in its path`);
const size = values.sample === "all" ? all.length : checkInteger("sample", Number(values.sample), 1);
const mutants = draw(all, size, checkInteger("seed", Number(values.seed), 0));
const scope = size < all.length ? `a random sample (seed ${values.seed}) of ${size} of the` : "all";
console.log(`Trying ${scope} ${all.length} mutants. Those that no test notices:\n`);

const results: [name: string, Verdict[]][] = [];
for (const name of PACKAGES) {
  const own = mutants.filter(({ file }) => file.startsWith(`packages/${name}/`));
  if (own.length === 0) continue;
  const verdicts: Verdict[] = [];
  for await (const [{ file, line, was, by }, verdict] of judge(join(root, "packages", name, "test"), own)) {
    verdicts.push(verdict);
    if (!isKill(verdict)) console.log(`${file}:${line} ${verdict}: ${was}  →  ${by}`.replace(/\n\s*/g, " "));
    if (verdicts.length % 10 === 0) console.log(`(${name} so far: ${killedOf(verdicts)})`);
  }
  results.push([name, verdicts]);
}

const verdicts = results.flatMap(([, each]) => each);
console.log(`\nOf ${scope} ${all.length} mutants:`);
for (const [name, each] of [...results, ["together", verdicts] as const]) {
  const endless = each.filter((verdict) => verdict === "never ended").length;
  console.log(`${name.padEnd(10)} ${killedOf(each)}, ${endless} of them by never ending`);
}
if (rate(verdicts) < TARGET) {
  console.error(`That is below the target of ${100 * TARGET}%.`);
  process.exitCode = 1;
}

/** In random order, so that a run that is cut short has still tried a random sample of each package that it began. */
function draw(from: readonly Mutant[], count: number, seed: number): Mutant[] {
  const random = seededRandom(seed);
  return from
    .map((mutant) => ({ mutant, lot: random.uniform() }))
    .sort((a, b) => a.lot - b.lot)
    .slice(0, count)
    .map(({ mutant }) => mutant);
}

function isKill(verdict: Verdict): boolean {
  return verdict === "failed a test" || verdict === "never ended";
}

function rate(verdicts: readonly Verdict[]): number {
  return verdicts.filter(isKill).length / verdicts.length;
}

function killedOf(verdicts: readonly Verdict[]): string {
  return `${verdicts.filter(isKill).length} of ${verdicts.length} killed (${(100 * rate(verdicts)).toFixed(1)}%)`;
}
