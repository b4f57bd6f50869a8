import type { SimulationCell } from "@sdi/simulate";
import type { Block } from "../blocks.js";
import type { TableBlock } from "../table.js";
import { columnsFromRows, tableOf } from "../table.js";
import { formatCount, formatPercent, unavailable } from "../text/numbers.js";
import { counted } from "../text/phrases.js";
import { designLabel, groupCells } from "./group-cells.js";
import { type TestKey, testKeys, testNames } from "./test-names.js";

const KEY =
  "Score, MCB and DSC test that the two forecasts are equal in that respect. " +
  "MCB 1 tests that the first forecast's MCB is zero, and so on.";
const SIZES = "A star marks a true hypothesis, whose rate should not exceed the level. The other rates are power.";

export function simulationBlocks(cells: readonly SimulationCell[]): Block[] {
  if (cells.length === 0) return [{ kind: "paragraph", text: "The simulation has no finished cell." }];
  const starred = cells.some((cell) => testKeys.some((test) => isTrue(cell, test)));
  const key = starred ? `${KEY} ${SIZES}` : KEY;
  const runs = groupCells(cells, opening).flatMap(([text, run]): Block[] => [
    { kind: "paragraph", text },
    ...groupCells(run, designLabel)
      .flatMap(([label, group]) => designTables(label, group))
      .map((table) => ({ ...table, float: { data: [text, key] } })),
  ]);
  return [...runs, { kind: "note", text: key }];
}

function opening({ significance, replications, seed }: SimulationCell): string {
  const largestError = 0.5 / Math.sqrt(replications);
  return (
    `Rejection rates at the ${formatPercent(significance)} level, in ${counted(replications, "replication")} ` +
    `with seed ${seed}. A rate from all of them has a standard error of at most ${largestError.toPrecision(2)}.`
  );
}

function designTables(label: string, cells: readonly SimulationCell[]): TableBlock[] {
  const rates = cellTable(label, cells, (cell, test) => {
    const rate = cell.rejectionRate[test]?.toFixed(3) ?? unavailable;
    // The star goes in front, so that the digits line up.
    return isTrue(cell, test) ? `*${rate}` : rate;
  });
  const incomplete = cells.filter((cell) => testKeys.some((test) => cell.unavailable[test] > 0));
  if (incomplete.length === 0) return [rates];
  const caption = `${label}: replications with no p-value, which the rates leave out`;
  return [rates, cellTable(caption, incomplete, (cell, test) => formatCount(cell.unavailable[test]))];
}

function cellTable(
  caption: string,
  cells: readonly SimulationCell[],
  entry: (cell: SimulationCell, test: TestKey) => string,
): TableBlock {
  const hasK = cells.some(({ k }) => k !== null);
  const labels = ["Method", ...(hasK ? ["k"] : []), "n", ...testKeys.map((test) => testNames[test])];
  const decimals = cells.every(({ k }) => k === null || Number(k.toFixed(2)) === k) ? 2 : undefined;
  const writeK = (k: number | null): string => (k === null ? "" : decimals ? k.toFixed(decimals) : String(k));
  const rows = cells.map((cell) => [
    cell.method,
    ...(hasK ? [writeK(cell.k)] : []),
    formatCount(cell.n),
    ...testKeys.map((test) => entry(cell, test)),
  ]);
  return tableOf(caption, columnsFromRows(labels, rows));
}

function isTrue({ population }: SimulationCell, test: TestKey): boolean {
  return population?.[test] === 0;
}
