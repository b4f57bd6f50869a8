import type { Backtests } from "@sdi/backtests";
import type { Grouped } from "@sdi/core";
import type { List } from "../../blocks.js";
import { yearColumns } from "../../sections/backtests/last-year.js";
import { columnsOf, type TableBlock, tableOf } from "../../table.js";
import { hasZones } from "./conventions.js";
import { entriesOf, rulingSentences, rulingsOf } from "./rulings.js";

/** The regulator's count of every group and forecast. Without a full year in any, it gives the whole samples'. */
export function overviewTable({ groups }: Grouped<Backtests>): TableBlock {
  const entries = entriesOf(groups);
  const column = columnsOf(entries);
  const years = entries.map(({ forecast }) => forecast.lastYear);
  const hasYear = years.some(Boolean);
  const whole = [
    column("Whole-sample zone", ({ forecast }) => forecast.basel.zone),
    column("Exceptions", ({ forecast }) => forecast.hits, "count"),
    column("Days", ({ forecast, result }) => forecast.n ?? result.n, "count"),
  ];
  const columns = [
    column(
      Object.keys(groups[0]?.key ?? {})
        .join(", ")
        .replace(/^pnl\b/, "P&L"),
      ({ key }) => Object.values(key).join(", "),
    ),
    column("Forecast", ({ forecast }) => forecast.name),
    ...(hasYear ? Object.values(yearColumns(years)).flat() : whole),
  ];
  const isRegulatory = years.every(Boolean) && entries.every(({ result }) => hasZones(result));
  const notes = isRegulatory ? [] : ["Only a 99% VaR with 250 days has a zone that is the regulator's."];
  const groupOfRow = groups.flatMap((group, i) => ("result" in group ? group.result.forecasts.map(() => i) : []));
  return { ...tableOf(hasYear ? "The last 250 days of each" : "The whole sample of each", columns, notes), groupOfRow };
}

/** Which P&L decides for each model. For a single model the answer has said so. */
export function decidingCounts({ groups }: Grouped<Backtests>): List[] {
  const rulings = rulingsOf(groups).filter(({ behind }) => behind);
  const items = rulings.map((ruling) => rulingSentences(ruling).join(" "));
  return items.length > 1 ? [{ kind: "list", caption: "The larger count decides", items }] : [];
}
