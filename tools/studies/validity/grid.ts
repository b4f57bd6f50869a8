// The study's results, as the rows of docs/validity.csv.

export const REPLICATIONS = 1000;
export const SIGNIFICANCE = 0.05;

/** Where a rate was measured. */
interface Place {
  readonly study: string;
  readonly data: string;
  /** What the forecasts see. */
  readonly forecasts: string;
  /** The rows in a sample; for a panel, the times. */
  readonly n: number;
  readonly method: string;
}

export interface Rate {
  /** Size and power count rejections; coverage, intervals or sets that hold the truth; warning, samples that get it. */
  readonly measure: "size" | "power" | "coverage" | "warning";
  /** The test, the interval, or the warning's code. */
  readonly of: string;
  readonly count: number;
  /** The samples that gave a result. */
  readonly samples: number;
}

/** A part of the study with random numbers of its own, so that its result does not depend on the others. */
export interface Cell {
  readonly place: Place;
  run(): Rate[];
}

export type Grid = readonly (Place & Rate)[];

const COLUMNS = ["study", "data", "forecasts", "n", "method", "measure", "of", "count", "samples"] as const;

/** No field of the study has a comma or a quote in it. */
export function toCsv(grid: Grid): string {
  const lines = grid.map((row) => COLUMNS.map((column) => row[column]).join());
  return `${[COLUMNS.join(), ...lines].join("\n")}\n`;
}

export function fromCsv(text: string): Grid {
  const [, ...lines] = text.trim().split(/\r?\n/);
  return lines.map((line) => {
    const [study, data, forecasts, n, method, measure, of, count, samples] = line.split(",");
    const rate = { measure: measure as Rate["measure"], of, count: Number(count), samples: Number(samples) };
    return { study, data, forecasts, n: Number(n), method, ...rate };
  });
}

/** How often a test rejected, among the samples in which it gave a p-value. */
export function rejections(of: string, isTrue: boolean, pValues: readonly (number | null | undefined)[]): Rate {
  const given = pValues.filter((pValue) => typeof pValue === "number");
  const count = given.filter((pValue) => pValue <= SIGNIFICANCE).length;
  return { measure: isTrue ? "size" : "power", of, count, samples: given.length };
}
