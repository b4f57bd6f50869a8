import { describe, expect, it } from "vitest";
import { bregman, checkScore, expectile, gpl, parseScore, poisson, qlike, scoreNames, tweedie } from "../src/index.js";

describe("the Tweedie deviance", () => {
  it.each([1.1, 1.5, 1.9])("has the value of the plain formula at the power %d", (p) => {
    const plain = (x, y) =>
      2 * (y ** (2 - p) / ((1 - p) * (2 - p)) - (y * x ** (1 - p)) / (1 - p) + x ** (2 - p) / (2 - p));
    for (const y of [0, 0.25, 40]) expect(tweedie(p).loss(3, y) / plain(3, y)).toBeCloseTo(1, 12);
  });

  it("tends to the Poisson deviance and to twice QLIKE", () => {
    expect(tweedie(1 + 1e-12).loss(3, 5)).toBeCloseTo(poisson().loss(3, 5), 10);
    expect(tweedie(2 - 1e-12).loss(3, 5)).toBeCloseTo(2 * qlike().loss(3, 5), 10);
  });

  it("is found by name, with a power between 1 and 2", () => {
    expect(parseScore("Tweedie:1.5").name).toBe("tweedie:1.5");
    expect(() => parseScore("tweedie")).toThrow("as in tweedie:1.5");
    expect(() => parseScore("tweedie:2")).toThrow(/between 1 and 2, got 2.*qlike/);
  });
});

it("an unknown score lists those of quantile sets and draws too", () => {
  expect(() => parseScore("best")).toThrow(/tweedie:POWER.*wis.*crps/);
});

describe("a score from a file", () => {
  const domain = [0, Infinity];
  const cubic = { domain, phi: (x) => x ** 3, derivatives: [(x) => 3 * x * x, (x) => 6 * x, () => 6] };
  const logarithmic = { alpha: 0.9, g: Math.log, derivative: (x) => 1 / x, domain };
  const builtIn = scoreNames.map((name) => parseScore(name.replace("ALPHA", "0.2").replace("POWER", "1.3")));
  const derivativesOf = (score) => {
    const out = [new Float64Array(1), new Float64Array(1)];
    score.derivatives?.(Float64Array.of(0.5), Float64Array.of(0.25), ...out);
    return out;
  };

  it.each([...builtIn, bregman(cubic), gpl(logarithmic)])("may be $name, which it leaves as it is", (score) => {
    const checked = checkScore(score, "mine.mjs");
    expect(checked).toMatchObject({ name: score.name, target: score.target, kind: score.kind });
    expect([checked.shape, checked.transform === null]).toEqual([score.shape, score.transform === null]);
    expect(checked.loss(0.5, 0.25)).toBe(score.loss(0.5, 0.25));
    expect(derivativesOf(checked)).toEqual(derivativesOf(score));
  });

  it("may be a plain definition, which is named after the file", () => {
    expect(checkScore(cubic, "mine.mjs").name).toBe("mine.mjs");
    expect(checkScore(cubic, "mine.mjs").loss(0.5, 0.25)).toBe(0.078125);
    expect(checkScore(logarithmic, "mine.mjs").loss(0.5, 0.25)).toBeCloseTo(0.1 * Math.LN2, 15);
  });

  it.each([
    [undefined, "it must be { phi"],
    [(x, y) => x - y, "it must be { phi"],
    [{ ...cubic, domian: domain }, 'the field "domian"'],
    [{ ...cubic, alpha: 0.5 }, 'the field "alpha"'],
    [{ ...cubic, derivatives: cubic.derivatives.slice(0, 2) }, "derivatives[2] must be a function"],
    [{ ...cubic, phi: (x) => x ** 4 }, "derivatives[0] is not the derivative of phi"],
    [{ ...cubic, phi: () => {} }, "type undefined"],
    [{ ...logarithmic, alpha: 90 }, "alpha must be between 0 and 1"],
    [{ ...logarithmic, domain: undefined }, "NaN inside its domain, (-Infinity, Infinity)"],
    [{ ...qlike(), loss: poisson().loss }, "its first derivative is not the derivative of loss"],
    [{ ...expectile(0.8), target: { functional: "mean" } }, "not lowest at the mean"],
    [{ ...gpl(logarithmic), transform: null }, "loss is not"],
  ])("is refused as the file's: %#", (given, cause) => {
    expect(() => checkScore(given, "mine.mjs")).toThrow("the score in mine.mjs cannot be used: ");
    expect(() => checkScore(given, "mine.mjs")).toThrow(cause);
  });

  it("is not fitted by least squares on its own word", () => {
    expect(checkScore({ ...poisson(), shape: "quadratic" }, "mine.mjs").shape).toBe("general");
  });

  it.each([
    [() => Number.NaN, "it gave NaN"],
    [() => JSON.parse("{"), "JSON"],
  ])("names the file and the value when it fails later", (fail, cause) => {
    const definition = { ...cubic, phi: (x) => (x > 100 ? fail() : x ** 3) };
    for (const given of [definition, bregman(definition)]) {
      const score = checkScore(given, "mine.mjs");
      const failing = () => score.losses(Float64Array.of(1), Float64Array.of(101), new Float64Array(1));
      expect(failing).toThrow(/^the score in mine.mjs cannot be used: \w+\((1, )?101\) failed: /);
      expect(failing).toThrow(cause);
    }
  });
});
