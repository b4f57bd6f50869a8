import type { Backtests, ForecastBacktests } from "@sdi/backtests";
import type { BacktestInput } from "../../charts/input.js";
import type { TidyRow } from "../../groups.js";
import type { TableBlock } from "../../table.js";
import type { Section } from "../section.js";

/** A section of a backtest, with its part of the CSV table and of the workbook. */
export interface BacktestSection extends Section<Backtests, BacktestInput> {
  /** Its fields in every one of a forecast's rows. */
  fields?(forecast: ForecastBacktests, result: Backtests): TidyRow;
  rows?(forecast: ForecastBacktests, result: Backtests): TidyRow[];
  /** Its tables in full, by the name of their sheet. The tables of one sheet are stacked. */
  sheets(result: Backtests): Readonly<Record<string, readonly TableBlock[]>>;
}

/** The table with the words of its LaTeX label. */
export function labelled(label: string, table: TableBlock): TableBlock {
  return { ...table, float: { label } };
}

/** One forecast's table with its name in front, for a sheet that holds those of all. */
export function ofForecast(name: string, table: TableBlock): TableBlock {
  return {
    ...table,
    columns: [{ label: "Forecast", cells: table.columns[0].cells.map(() => name) }, ...table.columns],
  };
}
