import { seededRandom } from "@sdi/core";
import { compare } from "@sdi/inference";
import { Workspace } from "@sdi/linalg";
import { parseScore } from "@sdi/scores";
import { expect, it } from "vitest";

function sample(n, seed) {
  const { normal } = seededRandom(seed, "workspace");
  const signal = Array.from({ length: n }, () => normal());
  const noisy = (spread) => signal.map((s) => Math.exp(s / 2 + spread * normal()));
  return { outcome: noisy(0.4), forecasts: { a: noisy(0.1), b: noisy(0.3) } };
}

/** Fills all of a workspace's memory with NaN, so that a column that is read before it is written, or kept, shows. */
function spoil(workspace) {
  workspace.lend(() => {
    for (let i = 0; i < 2000; i++) workspace.column(256).fill(Number.NaN);
  });
}

const options = [
  {},
  { crossCheck: true, degree: 2, confidenceSet: true, isotonic: true },
  { method: "refined", kernel: "bartlett", crossCalibration: true },
  { murphy: true },
  { fluctuation: 0.3 },
  { monitor: true },
  { dependsOn: "last" },
  { diagnostics: true },
  { keepGaps: true },
];

it.each(["squared-error", "qlike", "quantile:0.2", "expectile:0.7"])(
  "a used workspace changes no result of %s",
  (name) => {
    const workspace = new Workspace();
    for (const [i, own] of options.entries()) {
      const data = sample(i % 2 ? 90 : 400, i);
      const all = { score: parseScore(name), ...own };
      spoil(workspace);
      const result = compare(data, { ...all, workspace });
      spoil(workspace);
      // Diagnostics are made without any workspace.
      const { diagnostics, ...plain } = compare(data, { ...all, diagnostics: true });
      expect(result).toEqual(own.diagnostics ? { ...plain, diagnostics } : plain);
    }
  },
);

it("lends the same memory again, even after a failure, and never the same twice at once", () => {
  const workspace = new Workspace();
  const take = () => [3, 5000, 40_000, 7].map((length, i) => workspace.column(length).fill(i));
  const first = workspace.lend(take);
  expect(first.map((column) => [...new Set(column)])).toEqual([[0], [1], [2], [3]]);
  expect(() => workspace.lend(() => take().at(9).length)).toThrow(TypeError);
  expect(workspace.lend(take).map((column, i) => column === first[i])).toEqual([true, true, true, true]);
});

it("refuses what is no workspace", () => {
  expect(() => compare(sample(20, 1), { workspace: {} })).toThrow(/new Workspace/);
});

it("a large comparison takes its columns from a workspace that it is given, and needs none", () => {
  const [data, workspace] = [sample(5001, 1), new Workspace()];
  const column = workspace.column.bind(workspace);
  let taken = 0;
  workspace.column = (length) => {
    taken++;
    return column(length);
  };
  expect(compare(data, { workspace })).toEqual(compare(data));
  expect(taken).toBeGreaterThan(0);
});
