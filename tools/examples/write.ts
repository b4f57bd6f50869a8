// Writes the simulated tables in docs/examples. Run with `npx tsx tools/examples/write.ts`.
import { writeFileSync } from "node:fs";
import { utils, type WorkSheet, write as writeWorkbook } from "@e965/xlsx";
import { normalDensity, normalQuantile } from "@sdi/chisq";
import { seededRandom } from "@sdi/core";
import { lowerQuantile } from "@sdi/linalg";
import { challenger, prices, stores } from "./weeks.js";

const DAY = 86_400_000;

function write(name: string, note: string, header: string, rows: readonly string[]): void {
  writeFileSync(new URL(`../../docs/examples/${name}`, import.meta.url), [`# ${note}`, header, ...rows, ""].join("\n"));
}

function isoDate(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}

/** The planner sees less of what drives demand, and is honest about it. The model sees more, but runs high. */
function demand(): string[] {
  const random = seededRandom(1, "demand");
  let [trend, promotion] = [0, 0];
  return Array.from({ length: 260 }, (_, week) => {
    trend = 0.6 * trend + 8 * random.normal();
    promotion = 0.3 * promotion + 9 * random.normal();
    const values = [200 + trend + promotion + 8 * random.normal(), 200 + trend, 208 + 1.2 * (trend + promotion)];
    return [isoDate(Date.UTC(2020, 0, 6) + 7 * DAY * week), ...values.map((value) => value.toFixed(1))].join();
  });
}

/** Households see little of what drives inflation. Professionals see much of it, but overreact. */
function survey(): string[] {
  const random = seededRandom(1, "survey");
  let [trend, mood] = [0, 0];
  return Array.from({ length: 160 }, (_, t) => {
    trend = 0.6 * trend + 0.8 * random.normal();
    mood = 0.5 * mood + 0.3 * random.normal();
    const values = [3 + trend + 0.8 * random.normal(), 3.1 + 0.3 * trend + mood, 3.5 + 1.5 * trend];
    return [`${1985 + Math.floor(t / 4)}Q${(t % 4) + 1}`, ...values.map((value) => value.toFixed(2))].join();
  });
}

/** GARCH returns in per cent, with the 1% VaR from the last 250 days and from an exponentially weighted variance. */
function valueAtRisk(): string[] {
  const random = seededRandom(1, "returns");
  const returns = new Float64Array(3250);
  const rows: string[] = [];
  let [variance, weighted, time] = [1, 1, Date.UTC(2012, 0, 1)];
  for (let t = 0; t < returns.length; t++) {
    returns[t] = Math.sqrt(variance) * random.normal();
    do time += DAY;
    while (new Date(time).getUTCDay() % 6 === 0);
    if (t >= 250) {
      const historical = lowerQuantile(returns.subarray(t - 250, t), 0.01);
      const values = [returns[t], historical, normalQuantile(0.01) * Math.sqrt(weighted)];
      rows.push([isoDate(time), ...values.map((value) => value.toFixed(3))].join());
    }
    variance = 0.02 + 0.1 * returns[t] ** 2 + 0.88 * variance;
    weighted = 0.06 * returns[t] ** 2 + 0.94 * weighted;
  }
  return rows;
}

/**
 * A forecast hub's two files: weekly admissions in four places, and three teams' quantiles one and two weeks ahead.
 * "steady" sees half of what is coming, and is calibrated. "bold" sees it all, but runs high and is too sure of itself.
 * "naive" sees none of it.
 */
function hub(): { forecasts: string[]; outcomes: string[] } {
  const random = seededRandom(1, "hub");
  const [forecasts, outcomes]: string[][] = [[], []];
  for (let week = 0; week < 26; week++) {
    const date = isoDate(Date.UTC(2023, 9, 7) + 7 * DAY * week);
    const national = random.normal();
    for (const [location, size] of Object.entries({ "01": 180, "02": 200, "03": 220, "04": 240 })) {
      const [early, late] = [9 * national + 12 * random.normal(), 15 * random.normal()];
      outcomes.push([location, date, Math.round(size + early + late + 10 * random.normal())].join());
      for (const horizon of [1, 2]) {
        const blur = 3 * horizon;
        const teams = {
          steady: [size + early + blur * random.normal(), Math.hypot(15, 10, blur)],
          bold: [size + 11 + early + late + blur * random.normal(), 5],
          naive: [size, Math.hypot(15, 15, 10)],
        };
        for (const [team, [centre, spread]] of Object.entries(teams)) {
          const row = (type: string, level: number | string, value: number): string =>
            [team, horizon, location, date, type, level, Math.round(value)].join();
          forecasts.push(row("mean", "NA", centre));
          for (const level of [0.1, 0.5, 0.9])
            forecasts.push(row("quantile", level, centre + spread * normalQuantile(level)));
        }
      }
    }
  }
  return { forecasts, outcomes };
}

/**
 * A year of a trading desk, in whole dollars. Its risk measures are positive, assume normal returns, and are slow to
 * follow a turbulent autumn. Actual P&L adds fees and intraday trading to the hypothetical P&L.
 */
function desk(): WorkSheet {
  const random = seededRandom(2, "desk");
  const weekdays = Array.from({ length: 350 }, (_, day) => new Date(2024, 0, 15 + day)).filter(
    (date) => date.getDay() % 6,
  );
  const multiples = [-normalQuantile(0.01), -normalQuantile(0.025), normalDensity(normalQuantile(0.025)) / 0.025];
  let variance = 400_000 ** 2;
  const rows = weekdays.map((date, t) => {
    const hypothetical = 400_000 * (1 + 1.6 * Math.exp(-(((t - 195) / 22) ** 2))) * random.normal();
    const actual = hypothetical + 60_000 + 80_000 * random.normal();
    const risks = multiples.map((multiple) => multiple * Math.sqrt(variance));
    variance += (hypothetical ** 2 - variance) / 100;
    return [date, ...[actual, hypothetical, ...risks].map(Math.round)];
  });
  const header = ["Date", "Actual", "Hypothetical", "VaR 99%", "VaR 97.5%", "ES 97.5%"];
  const sheet = utils.aoa_to_sheet([header, ...rows], { dateNF: "yyyy-mm-dd" });
  sheet["!cols"] = header.map(() => ({ wch: 13 }));
  return sheet;
}

const workbook = writeWorkbook(utils.book_new(desk(), "Simulated desk"), { type: "buffer", compression: true });
writeFileSync(new URL("../../docs/examples/simulated-desk.xlsx", import.meta.url), workbook);
const [deskHeader, ...deskRows] = utils.sheet_to_csv(desk()).split("\n");
write("simulated-desk.csv", "A simulated desk's year", deskHeader, deskRows);
const { forecasts, outcomes } = hub();
const hubHeader = "model_id,horizon,location,target_end_date,output_type,output_type_id,value";
write("simulated-hub-forecasts.csv", "Simulated forecasts of weekly admissions from three teams", hubHeader, forecasts);
write("simulated-hub-outcomes.csv", "Simulated weekly admissions", "location,target_end_date,oracle_value", outcomes);
write("simulated-demand.csv", "Simulated weekly demand and two forecasts", "week,demand,planner,model", demand());
write(
  "simulated-survey.csv",
  "Simulated inflation and two surveys",
  "quarter,inflation,households,professionals",
  survey(),
);
write("simulated-var.csv", "Simulated daily returns and two 1% VaRs", "date,return,historical,ewma", valueAtRisk());
write("simulated-prices.csv", "A simulated weekly price and two forecasts", "week,price,analyst,chartist", prices());
write("simulated-stores.csv", "Simulated weekly sales of twelve stores", "week,store,sales,central,local", stores());
write("simulated-orders.csv", "Simulated weekly orders", "week,promotion,orders,champion,challenger", challenger());
