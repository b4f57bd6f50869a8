import { expect, it } from "vitest";
import { forecastRisk } from "../src/index.js";
import { normalTail, studentTail } from "../src/models/tail.js";
import { simulateMarket } from "./samples.js";

const { returns, realized } = simulateMarket(700);

it("has the tails that R's integrate gives", () => {
  // integrate(function(u) qt(u, 5), 0, 0.025)$value / 0.025 * sqrt(3 / 5), and the same with qnorm.
  expect(normalTail(0.025).mean).toBeCloseTo(-2.337803, 6);
  expect(studentTail(0.025, 5).mean).toBeCloseTo(-2.727802, 6);
  expect(studentTail(0.975, 5).mean).toBeCloseTo(2.727802, 6);
});

it("scales each model's ES as it scales its VaR, and leaves the VaR as it is", () => {
  const options = { train: 500, alpha: 0.025, models: ["garch", "gjr", "har", "midas"] };
  const plain = forecastRisk({ returns, realized }, options).forecasts;
  const withEs = forecastRisk({ returns, realized }, { ...options, es: true }).forecasts;
  expect(withEs.map(({ shortfall, ...rest }) => rest)).toEqual(plain);
  for (const { name, parameters, values, shortfall } of withEs) {
    const { mean, quantile } = name === "gjr" ? studentTail(0.025, parameters.nu) : normalTail(0.025);
    for (const t of [0, 199]) expect(shortfall[t] / values[t]).toBeCloseTo(mean / quantile, 12);
  }
});

it("takes the mean of the 7 worst of 250 returns for historical simulation at 2.5%", () => {
  const [{ shortfall }] = forecastRisk({ returns }, { train: 500, alpha: 0.025, es: true, models: ["hs"] }).forecasts;
  const worst = returns
    .slice(260, 510)
    .sort((a, b) => a - b)
    .slice(0, 7);
  expect(shortfall[10]).toBeCloseTo(worst.reduce((a, b) => a + b) / 7, 12);
});

it("needs a level", () => {
  expect(() => forecastRisk({ returns }, { train: 500, es: true })).toThrow("es needs a level");
});
