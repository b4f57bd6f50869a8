import { describe, expect, it } from "vitest";
import { checkFieldNames, checkProbability, option, phrase, respell, SdiError, spell, warning } from "../src/index.js";

const asFlag = ({ option, value }) => `--${option}${value === undefined ? "" : ` ${value}`}`;

describe("messages", () => {
  const advice = phrase`use ${option("method", "robust")}`;

  it("keep their options as data, through nesting, and never read a user's text as one", () => {
    const error = new SdiError(
      "invalid-data",
      phrase`"${"method: x"}" has ${0} rows; ${advice} or ${option("cosines")}`,
    );
    expect(error.message).toBe('"method: x" has 0 rows; use method: "robust" or cosines');
    expect(spell(error.phrase, asFlag)).toBe('"method: x" has 0 rows; use --method robust or --cosines');
    expect(warning("plain", phrase`no option in ${3} words`)).toEqual({
      code: "plain",
      message: "no option in 3 words",
    });
  });

  it("are respelt in every group of a result", () => {
    const said = warning("slow", advice);
    const grouped = (one) => ({
      warnings: [one],
      groups: [
        { key: { a: "1" }, result: { warnings: [one] } },
        { key: { a: "2" }, error: one },
      ],
    });
    expect(respell(grouped(said), asFlag)).toEqual(grouped({ code: "slow", message: "use --method robust" }));
  });

  it("of the checks name the option", () => {
    expect(() => checkProbability("level", 95)).toThrow(
      expect.objectContaining({ phrase: expect.arrayContaining([{ option: "level" }]) }),
    );
  });
});

describe("fields of the data", () => {
  const known = ["outcome", "forecasts", "covariates", "time", "weights"];
  const check = (field) => () => checkFieldNames({ outcome: [1], forecasts: { a: [1] }, [field]: [1] }, known);

  it.each(["wieghts", "weight", "Weights", "weigths", "times", "tiem", "covariate", "covarietes", "instruments"])(
    "%s is refused",
    (field) => expect(check(field)).toThrow(`"${field}"`),
  );
  it.each(["dates", "tide", "forecast", "outcomeName", "notes"])("%s is the user's own", (field) =>
    expect(check(field)).not.toThrow(),
  );
});
