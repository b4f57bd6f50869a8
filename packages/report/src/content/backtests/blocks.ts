import type { Backtests } from "@sdi/backtests";
import type { Block } from "../../blocks.js";
import type { TableBlock } from "../../table.js";
import { withWarnings } from "../../warnings.js";
import { scopeText, signsText } from "./conventions.js";
import { backtestFindings } from "./findings.js";
import { exceptionListing, lastYearListing, pValueTables, scoreListings, wholeSampleListing } from "./tables.js";

/** Text lists at least the last year's exceptions, up to `most`. The JSON and the reports have the rest. */
const listed = { fewest: 10, most: 50 } as const;

export const backtestCaveat =
  "Backtests judge calibration only: a forecast can pass them all and still carry little information. " +
  "To see which forecast is better, and why, compare their scores";

/** Backtests for reading. */
export function backtestBlocks(result: Backtests, outcome = result.outcome ?? "the outcome"): Block[] {
  const scope = `${scopeText(result, outcome)} ${signsText(result, outcome)}`;
  const float = (label: string, table: TableBlock): TableBlock => ({ ...table, float: { label, data: [scope] } });
  const exceptions = result.forecasts
    .filter(({ hits }) => hits > 0)
    .map((forecast) => {
      const most = Math.min(listed.most, Math.max(listed.fewest, forecast.lastYear?.hits ?? forecast.hits));
      return float(`exceptions ${forecast.name}`, exceptionListing(forecast, outcome, most));
    });
  return [
    { kind: "paragraph", text: scope },
    ...leadingBlocks(result).map((block) => (block.kind === "table" ? float("last year", block) : block)),
    float("whole sample", wholeSampleListing(result)),
    ...pValueTables(result).map((table) => float("backtests", table)),
    ...scoreListings(result).map((listing, i) => float(i === 0 ? "fz0" : "fz0 differences", listing)),
    ...exceptions,
  ];
}

/** Any doubt that the question is the right one, then the regulator's numbers, then the findings and their warnings. */
export function leadingBlocks(result: Backtests): Block[] {
  const lastYear = lastYearListing(result);
  return withWarnings(backtestFindings(result), result.warnings).flatMap((block): Block[] =>
    block.kind === "list" && lastYear ? [lastYear, block] : [block],
  );
}
