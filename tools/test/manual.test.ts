import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { generatedPages } from "../manual/generated-pages.js";
import { root } from "../workspace.js";

it.each(Object.entries(generatedPages()))("%s is as npm run manual writes it", (path, text) => {
  expect(readFileSync(join(root, path), "utf8")).toBe(text);
});
