import { spawnSync } from "node:child_process";
import { checkLoss, expectile, squaredError } from "@sdi/scores";
import fc from "fast-check";
import { expect, it } from "vitest";
import { bestConstant, isotonicRegression } from "../src/index.js";
import { series, total, uniforms } from "./fixtures.js";

/** The least score over every way of cutting the distinct forecasts into blocks whose best constants do not fall. */
function bruteForce(x, y, score) {
  const levels = [...new Set(x)].sort((a, b) => a - b);
  let best = Infinity;
  for (let cuts = 0; cuts < 2 ** (levels.length - 1); cuts++) {
    const block = x.map((value) => levels.slice(0, levels.indexOf(value)).filter((_, i) => (cuts >> i) & 1).length);
    const values = Array.from({ length: Math.max(...block) + 1 }, (_, b) =>
      bestConstant(
        y.filter((_, t) => block[t] === b),
        score,
      ),
    );
    if (values.some((value, b) => value < values[b - 1])) continue;
    best = Math.min(
      best,
      total(
        score,
        block.map((b) => values[b]),
        y,
      ),
    );
  }
  return best;
}

it.each([squaredError(), checkLoss(0.5), checkLoss(0.2), expectile(0.85)])(
  "matches a brute-force search with ties under $name",
  (score) => {
    const rows = fc.array(fc.tuple(fc.nat(5), fc.nat(6)), { minLength: 1, maxLength: 14 });
    const property = fc.property(rows, (pairs) => {
      const [x, y] = [0, 1].map((j) => Float64Array.from(pairs, (pair) => pair[j]));
      const fitted = isotonicRegression(x, y, score.target);
      expect(x.every((a, s) => x.every((b, t) => a > b || fitted[s] <= fitted[t]))).toBe(true);
      expect(total(score, fitted, y)).toBeCloseTo(bruteForce(x, y, score), 10);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  },
);

it("has the steps and the residual sum of R's isoreg on a fixed sample", () => {
  const x = series(120, (t) => (((t + 1) * 37) % 101) + (t + 1) / 1000);
  const y = series(120, (t) => x[t] / 50 + Math.sin((t + 1) ** 2));
  const fitted = isotonicRegression(x, y, { functional: "mean" });
  expect(new Set(fitted).size).toBe(13);
  expect(total(squaredError(), fitted, y)).toBeCloseTo(49.70076410923262, 10);
});

it.skipIf(spawnSync("Rscript", ["--version"]).status !== 0)("matches isoreg on 5000 rows (needs R)", () => {
  const u = uniforms(1);
  const x = series(5000, u);
  const y = x.map((value) => value ** 2 + u());
  const script =
    'v <- scan("stdin", quiet = TRUE); f <- isoreg(v[1:5000], v[-(1:5000)]); cat(format(f$yf[order(f$ord)], digits = 15))';
  const theirs = spawnSync("Rscript", ["-e", script], { input: [...x, ...y].join("\n"), encoding: "utf8" })
    .stdout.trim()
    .split(/\s+/);
  for (const target of [{ functional: "mean" }, { functional: "expectile", alpha: 0.5 }]) {
    const ours = isotonicRegression(x, y, target);
    expect(ours.reduce((most, value, t) => Math.max(most, Math.abs(value - theirs[t])), 0)).toBeLessThan(1e-10);
  }
});
