import { SdiError } from "@sdi/core";
import { expect, it } from "vitest";
import { analyseGroups } from "../src/index.js";
import { lines, range, refusal, select, series, warnings } from "./reading.js";

const y = range(12, (i) => ((i * 7) % 5) + 0.5);
const x = range(12, (i) => ((i * 5) % 7) + 0.25);
const rows = (label) => range(12, (i) => `${label(i)},${y[i]},${x[i]}`);

it("refuses a header with more names than any line has cells", async () => {
  expect(
    await refusal(
      lines(
        "Year, quarter,y,x",
        rows((i) => `${2000 + i}Q1`),
      ),
    ),
  ).toMatch(/4 names.*quotation marks/);
});

it.each([[["Mean,2,3", "Spread,1,2"]], [["", "Total,2,3", "N,12,12"]], [[",2.33,3.25"]]])(
  "leaves out the footer %j, and says so",
  async (footer) => {
    const file = lines(
      "obs,y,x",
      rows((i) => i + 1),
      footer,
    );
    expect(await series(file)).toEqual({ y, x });
    expect(await warnings(file)).toEqual([expect.stringMatching(/^rows-skipped/)]);
  },
);

it.each(["date", "time", "yearqtr"])("sorts years with decimals under the name %s", async (name) => {
  const dated = rows((i) => 1982 + i / 4);
  expect(
    await series(
      lines(
        `${name},y,x`,
        range(12, (i) => dated[(i * 5) % 12]),
      ),
    ),
  ).toEqual({ y, x });
});

it("keeps a forecast of about 2000 a forecast", async () => {
  const found = await series(
    lines(
      "gold,y,x",
      rows((i) => 1900.25 + ((i * 5) % 12)),
    ),
  );
  expect(Object.keys(found)).toEqual(["y", "gold", "x"]);
});

it("names the dropped rows when too few are left", async () => {
  const selection = await select(
    lines(
      "sparse,y,x",
      rows((i) => (i < 4 ? Math.sin(i) : "")),
    ),
  );
  const analyse = ({ outcome }) => {
    throw new SdiError("too-few-rows", `there are ${outcome.length}`);
  };
  expect(() => analyseGroups(selection, analyse)).toThrow(/there are 4.*dropped 8 rows.*"sparse"/);
});
