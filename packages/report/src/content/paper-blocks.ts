import type { Block, DisplayTable } from "../blocks.js";
import { withWarnings } from "../warnings.js";
import { type Subject, sampleNote } from "./comparison-summary.js";
import { comparisonFindings } from "./findings/comparison-findings.js";
import {
  clarkWestInFull,
  confidenceSetInFull,
  decompositionInFull,
  fluctuationInFull,
  intervalScoreInFull,
  isotonicInFull,
  scoreTestInFull,
  varianceInFull,
} from "./method.js";
import { confidenceSetTables, isotonicTables } from "./tables/forecast-tables.js";
import { clarkWestTables, fluctuationTables } from "./tables/further-tables.js";
import { mincerZarnowitzTables } from "./tables/mincer-zarnowitz-table.js";
import { paperDifferenceTable, paperForecastTable } from "./tables/paper-tables.js";
import { coverageTables, splitTables } from "./tables/quantile-tables.js";
import type { AnyComparison } from "./verdicts.js";

/** A comparison as tables for a paper. Each has the notes that it needs to stand alone. */
export function paperBlocks(result: AnyComparison, subject: Subject): Block[] {
  const sample = sampleNote(result, subject);
  const variance = varianceInFull(result);
  const floats = (label: string, tables: readonly DisplayTable[], ...method: string[]): DisplayTable[] =>
    tables.map((table) => ({
      ...table,
      notes: [...(table.notes ?? []), ...method.filter(Boolean)],
      float: { label: `${subject.outcome ?? ""} ${label}`, notes: [sample] },
    }));
  return [
    ...floats("scores", [paperForecastTable(result)], decompositionInFull(result), variance),
    ...floats(
      "differences",
      result.pairs.length > 0 ? [paperDifferenceTable(result)] : [],
      decompositionInFull(result),
      scoreTestInFull(result),
      variance,
    ),
    ...floats("mincer zarnowitz", mincerZarnowitzTables(result), variance),
    ...floats("interval score", splitTables(result), intervalScoreInFull),
    ...floats("coverage", coverageTables(result)),
    ...floats("confidence set", confidenceSetTables(result), confidenceSetInFull(result)),
    ...floats("fluctuation", fluctuationTables(result), fluctuationInFull, variance),
    ...floats("clark west", clarkWestTables(result), clarkWestInFull, variance),
    ...floats("isotonic", isotonicTables(result), isotonicInFull),
    ...withWarnings(comparisonFindings(result), result.warnings),
  ];
}
