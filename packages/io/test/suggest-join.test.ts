import { expect, test } from "vitest";
import { readTables, suggestJoin } from "../src/index.js";

const long = "date,model,value\n2024-01-01,a,1.5\n2024-01-01,b,2.5";
const wide = (header: string) => `date,${header}\n2024-01-01,${header.replace(/[^,]+/g, "1.5")}`;

test.each<[string, string[], string | undefined]>([
  ["a hub's pair", [wide("admissions"), long], "0.csv"],
  ["a file for each model, and the outcomes", [wide("yhat"), wide("yhat"), wide("actual")], "2.csv"],
  ["files that each have the outcome", [wide("actual,yhat"), wide("actual,yhat")], undefined],
  ["parts of a long table", [long, long], undefined],
  ["one file", [wide("actual,yhat")], undefined],
])("the file to join: %s", async (_, texts, expected) => {
  const files = texts.map((text, i) => ({ name: `${i}.csv`, bytes: new TextEncoder().encode(text) }));
  expect(suggestJoin(await readTables(files))?.name).toBe(expected);
});
