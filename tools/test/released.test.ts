// A program written against the last release must keep working. tools/released/record.ts wrote down what it had.
import { readFileSync } from "node:fs";
import { beforeAll, expect, it } from "vitest";
import { surfaceOf } from "../released/surface.js";
import { root } from "../workspace.js";

const released = JSON.parse(readFileSync(new URL("../released/surface.json", import.meta.url), "utf8"));
let current = {};
beforeAll(async () => {
  current = await surfaceOf(root);
});

it.each(Object.keys(released))("keeps the released %s", (key) => {
  // Programs read CSV columns by their place too, so new ones go at the end.
  if (key.startsWith("csv")) expect(current[key].slice(0, released[key].length)).toEqual(released[key]);
  else expect(released[key].filter((name) => !current[key]?.includes(name))).toEqual([]);
});
