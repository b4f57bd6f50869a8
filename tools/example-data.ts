// Writes the simulated tables in docs/examples. Run with `npx tsx tools/example-data.ts`.
import { writeFileSync } from "node:fs";
import { normalQuantile } from "@sdi/chisq";
import { seededRandom } from "@sdi/core";
import { lowerQuantile } from "@sdi/linalg";

const DAY = 86_400_000;

function write(name: string, note: string, header: string, rows: readonly string[]): void {
  writeFileSync(new URL(`../docs/examples/${name}`, import.meta.url), [`# ${note}`, header, ...rows, ""].join("\n"));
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

write("simulated-demand.csv", "Simulated weekly demand and two forecasts", "week,demand,planner,model", demand());
write("simulated-var.csv", "Simulated daily returns and two 1% VaRs", "date,return,historical,ewma", valueAtRisk());
