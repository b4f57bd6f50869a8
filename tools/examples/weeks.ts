// The weekly tables of the guides to a trend, a panel and a challenger.
import { seededRandom } from "@sdi/core";

/** A week's Monday, followed by its other cells. */
function line(week: number, cells: readonly (string | number)[], decimals: number): string {
  const monday = new Date(Date.UTC(2020, 0, 6 + 7 * week)).toISOString().slice(0, 10);
  return [monday, ...cells.map((cell) => (typeof cell === "number" ? cell.toFixed(decimals) : cell))].join();
}

/** A price that wanders. The analyst sees part of each change and doubles it. The chartist sees none of it. */
export function prices(): string[] {
  const random = seededRandom(1, "prices");
  let price = 100;
  return Array.from({ length: 260 }, (_, week) => {
    const [last, news] = [price, 0.9 * random.normal()];
    price += 0.3 + news + 1.2 * random.normal();
    return line(week, [price, last + 0.3 + 2 * news, last + 0.3 + 0.3 * random.normal()], 2);
  });
}

/** Twelve stores of different sizes. "central" sees more of each week, but has a bias for each store. "local" has none. */
export function stores(): string[] {
  const random = seededRandom(1, "stores");
  const all = Array.from({ length: 12 }, (_, i) => ({
    name: `store ${i + 1}`,
    level: 60 + 15 * i,
    bias: 8 * random.normal(),
  }));
  return Array.from({ length: 104 }, (_, week) => {
    const weather = 3 * random.normal();
    return all.map(({ name, level, bias }) => {
      const [known, promotion] = [level + weather + 4 * random.normal(), 4.5 * random.normal()];
      return line(week, [name, known + promotion + 5 * random.normal(), known + promotion + bias, known], 1);
    });
  }).flat();
}

/** Only the challenger allows for promotions, and it is the noisier in ordinary weeks. */
export function challenger(): string[] {
  const random = seededRandom(1, "challenger");
  return Array.from({ length: 156 }, (_, week) => {
    const promotion = random.uniform() < 0.3;
    const [usual, lift] = [500 + 30 * random.normal(), promotion ? 35 * random.normal() : 0];
    const forecasts = [usual, usual + lift + 12 * random.normal()];
    return line(week, [promotion ? "yes" : "no", usual + lift + 20 * random.normal(), ...forecasts], 0);
  });
}
