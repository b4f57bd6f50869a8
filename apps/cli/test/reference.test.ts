import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const check = path("../../../../shared/reference/check.mjs");

describe.skipIf(!existsSync(check))("the reference values (needs the reference folder beside the checkout)", () => {
  it.each(
    "mean quantile backtest degenerate input robust guards files pooled bank time relative within layouts when samples count shortfall".split(
      " ",
    ),
  )("%s", (area) => {
    const { stdout } = spawnSync(process.execPath, [check, area], { cwd: path("../../.."), encoding: "utf8" });
    expect(stdout).toMatch(/^[1-9]\d* passed, 0 failed\n$/);
  });

  it("the table for the inflation surveys shows the paper's p-values beside the robust ones", () => {
    const args = ["compare", path("../../../../shared/data/inflation.csv"), "--outcome", "inflation"];
    const { stdout } = spawnSync(process.execPath, [path("../dist/main.js"), ...args], { encoding: "utf8" });
    expect(stdout).toMatch(/Score .*0\.284 +0\.399\n.*MCB .*0\.811 +0\.897\n.*DSC .*0\.037 +0\.120\n/);
  });
});
