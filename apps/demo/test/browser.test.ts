// Drives the built sdi.html in both browsers, one after the other, so `npm run build` comes first.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { read, utils } from "@e965/xlsx";
import { compare } from "@sdi/inference";
import { optionsOf } from "@sdi/run";
import { tableFromArrays, tableToIPC } from "@uwdata/flechette";
import { gzipSync, strFromU8, strToU8, unzipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import type { Browser } from "puppeteer-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { App, type BrowserName, findBrowser, startBrowser } from "./page.js";
import { csv, desk, hub, means, rounded, runInShell, walk, workbook } from "./tables.js";

let app: App;

const readmeDesk = {
  "desk.xlsx": readFileSync(new URL("../../../docs/examples/simulated-desk.xlsx", import.meta.url)),
};
const plain = { "plain.csv": csv(means(["a", "b", "c"])) };
/** A P&L beside one positive VaR, under these names. */
const book = (...names: string[]) => ({
  "book.csv": csv([
    ["date", ...names],
    ...desk()
      .slice(1)
      .map(([day, profit, , risk]) => [day, profit, risk]),
  ]),
});

function wrongResults(): void {
  test("the README's desk is backtested as it is dropped, and the hypothetical P&L decides", async () => {
    await app.drop(readmeDesk);
    expect(await app.text("#problem")).toBe("");
    expect(await app.roles()).toEqual(["time", "pnl", "pnl", "var", "", ""]);
    const { groups } = await app.checkedResult(readmeDesk);
    // Basel's tables have a plus factor of 0.85 and a multiplier of 1.92 for 9 exceptions.
    expect(groups[1].result.forecasts[0].lastYear).toMatchObject({ hits: 9, plusFactor: 0.85, multiplier: 1.92 });
    expect(await app.text("#answer")).toMatch(/Hypothetical/);
    expect(await app.text("#guesses")).toContain("VaR confidence: 99%");
    expect(await app.text("#report")).not.toContain("pnl =");
  });

  test.each(["", "quantile:ALPHA"])("P&L and VaR under the score '%s' lead to the backtest", async (score) => {
    const files = book("pnl", "VaR 99%");
    await app.drop(files);
    await app.command("compare");
    if (score) {
      await app.select("#option-score", score);
      await app.type("#option-score-number", "0.99");
    }
    await app.click("#doubts button");
    expect(await app.text("#command")).toBe("sdi backtest book.csv --pnl pnl --var 'VaR 99%' --confidence 99%");
    expect((await app.checkedResult(files)).forecasts[0].lastYear).toMatchObject({ hits: 7, zone: "yellow" });
    expect(await app.text("#guesses")).toContain("VaR confidence");
  });

  test("a hub's forecasts alone give no finding, and the outcomes that are dropped next are joined", async () => {
    const files = hub();
    await app.drop({ "forecasts.csv": files["forecasts.csv"] });
    expect(await app.text("#problem")).toMatch(/outcomes|what happened/);
    expect([await app.text("#answer"), await app.text("#report")]).toEqual(["", ""]);
    await app.drop({ "outcomes.csv": files["outcomes.csv"] });
    expect(await app.text("#command")).toContain("--outcome oracle_value");
    expect(await app.checkedResult(files)).toMatchObject({ n: 90, times: 30, settings: { score: "wis" } });
  });

  test("the column of a joined file is the outcome, whatever its name", async () => {
    const rows = means(["a", "b"]);
    const files = {
      "models.csv": csv(rows.map(([day, , a, b]) => [day, a, b])),
      "cpi.csv": csv(rows.map(([day, y], t) => [day, t === 0 ? "cpi" : y])),
    };
    await app.drop({ "models.csv": files["models.csv"] });
    await app.choose("#join", { "cpi.csv": files["cpi.csv"] });
    expect(await app.roles()).toEqual(["time", "forecasts", "forecasts", "outcome"]);
    expect((await app.checkedResult(files)).forecasts).toHaveLength(2);
  });

  test("absolute errors are not compared as forecasts, and can be ranked", async () => {
    const rows = means(["north", "south"]);
    const errors = rows.slice(1).map(([day, y, a, b]) => [day, Math.abs(+y - +a), Math.abs(+y - +b)]);
    const files = { "q3.csv": csv([["date", "north", "south"], ...errors]) };
    await app.drop(files);
    expect(await app.text("#command")).not.toContain("sdi compare");
    await app.command("rank");
    expect(await app.checkedResult(files)).toMatchObject({ kind: "scores", n: 200 });
  });

  test("a Loss stays a Loss, and the VaR stays, through a comparison and back", async () => {
    const rows = desk().map(([day, profit, , risk, , old], t) =>
      t ? [day, -profit, risk, old] : [day, "x", "u", "v"],
    );
    await app.drop({ "book.csv": csv(rows) });
    await app.command("backtest");
    await app.cast("x", "loss");
    await app.cast("v", "var");
    await app.press("99%");
    const command = await app.text("#command");
    expect(command).toBe("sdi backtest book.csv --loss x --var v --confidence 99%");
    await app.command("compare");
    expect(await app.roles()).toEqual(["time", "outcome", "", "forecasts"]);
    await app.command("backtest");
    expect(await app.text("#command")).toBe(command);
  });

  test("a guessed confidence follows the VaR column, and a typed one stays", async () => {
    await app.drop(readmeDesk);
    await app.cast("VaR 97.5%", "var");
    await app.cast("VaR 99%", "");
    expect(await app.text("#command")).toContain("--confidence 97.5%");
    await app.type("#option-confidence", "95%");
    await app.cast("VaR 99%", "var");
    await app.cast("VaR 97.5%", "");
    expect(await app.text("#command")).toContain("--confidence 95%");
  });

  test("the advice on signs keeps both P&Ls", async () => {
    await app.drop({ "desk.csv": csv(desk()) });
    await app.press("99%");
    await app.cast("Actual P&L", "loss");
    expect(await app.text("#command")).toContain("--loss 'Actual P&L,Hypothetical P&L'");
    await app.click("#doubts button");
    expect(await app.text("#command")).toContain("--pnl 'Actual P&L,Hypothetical P&L'");
  });

  test("both P&Ls come back after a comparison against one of them", async () => {
    await app.drop(readmeDesk);
    const command = await app.text("#command");
    await app.press("Decompose the score (Actual)");
    expect(await app.text("#command")).toContain("--score quantile:0.01");
    await app.command("backtest");
    expect(await app.text("#command")).toBe(command);
  });

  test("each ES goes with the VaR of its name, in whatever order they are clicked", async () => {
    const files = { "desk.csv": csv(desk()) };
    await app.drop(files);
    await app.press("99%");
    const before = await app.checkedResult(files);
    for (const name of ["ES new", "ES old"]) await app.cast(name, "");
    for (const name of ["ES old", "ES new"]) await app.cast(name, "es");
    expect(await app.text("#command")).toContain("--es 'ES old,ES new'");
    const after = await app.checkedResult(files);
    expect(after.groups[0].result.forecasts).toEqual(before.groups[0].result.forecasts);
  });

  test("a VaR of the other sign takes part in the comparison", async () => {
    const rows = desk().map(([day, profit, , risk, , old], t) => [day, profit, risk, t ? -old : old]);
    const files = { "desk.csv": csv(rows) };
    await app.drop(files);
    await app.press("99%");
    await app.press("Compare these models");
    const { forecasts, settings } = await app.checkedResult(files);
    expect(forecasts.map(({ name }: { name: string }) => name)).toEqual(["VaR new", "VaR old"]);
    expect(settings.score).toBe("quantile:0.01");
  });
}

function mainPaths(): void {
  test("it opens on a worked example, has one for each command, and carries its licences", async () => {
    expect(await app.text("#answer")).toContain("model");
    for (const command of ["backtest", "rank", "recalibrate"]) {
      await app.command(command);
      expect(await app.text("#command")).toContain(`sdi ${command} simulated-`);
      expect(await app.text("#simulated")).toBe("Simulated data");
    }
    expect(await app.page.$eval("footer pre", (pre) => pre.textContent)).toMatch(
      /@e965\/xlsx .*Apache License.*hyparquet/s,
    );
  });

  test("a workbook gives the library's p-values, a report, figures and its forecasts recalibrated", async () => {
    const rows = means(["<b>M&S</b>", "rival", "spare"]);
    const files = { "mine.xlsx": workbook({ old: means(["a"]), new: rows }) };
    await app.drop(files);
    await app.press("Sheet…");
    await app.page.keyboard.type("new");
    await app.after(app.page.keyboard.press("Enter"));
    expect(await app.roles()).toEqual(["time", "outcome", "forecasts", "forecasts", "forecasts"]);
    await app.cast("spare", "");

    const [outcome, ...forecasts] = [1, 2, 3].map((j) => rows.slice(1).map((row) => Number(row[j])));
    const expected = compare({ outcome, forecasts: { ...forecasts } }).pairs[0].dsc.pValue ?? -1;
    expect((await app.checkedResult(files)).pairs[0].dsc.pValue).toBeCloseTo(expected, 10);
    expect(await app.text("#report")).toContain(expected.toFixed(3));
    expect(await app.text("#answer")).toContain("<b>M&S</b>");
    expect(await app.page.$$eval("main b", (all) => all.filter((b) => b.textContent === "M&S").length)).toBe(0);

    expect(strFromU8(unzipSync(await app.download("Figures"))["mcb-dsc.svg"])).toContain("rival");
    expect(String(await app.download("LaTeX"))).toContain("\\toprule");
    expect(String(await app.download("Download report"))).toContain(expected.toFixed(3));

    await app.command("recalibrate");
    await app.type("#option-train", "80");
    expect(await app.text("#answer")).toContain("rival");
    const command = await app.text("#command");
    expect(command).toMatch(/^sdi recalibrate mine.xlsx .*--train 80/);
    expect(String(await app.download("Download the table"))).toBe(runInShell(command, files));
  });

  test("a desk's workbook is filed with its title and its hash", async () => {
    await app.drop(readmeDesk);
    await app.type("#option-title", "Rates desk <7>");
    const hash = createHash("sha256").update(readmeDesk["desk.xlsx"]).digest("hex");
    const report = String(await app.download("Download report"));
    expect(report).toContain("<h1>Rates desk &lt;7&gt;</h1>");
    expect(report).toContain(hash);
    const sheets = Object.values(read(await app.download("Workbook")).Sheets);
    expect(sheets.map((sheet) => utils.sheet_to_csv(sheet)).join()).toContain(hash);
  });

  test("a saved request runs under sdi run, and opens again to ask for its files by name", async () => {
    const files = hub();
    await app.drop(files);
    await app.click("#option-confidenceSet");
    const result = rounded(String(await app.download("JSON")));
    const request = await app.download("Save request");
    expect(rounded(runInShell("sdi run request.json", { ...files, "request.json": request }))).toEqual(result);

    await app.drop({ "request.json": request });
    expect(await app.text("#problem")).toContain("needs forecasts.csv, outcomes.csv");
    expect(await app.text("#answer")).toBe("");
    await app.drop({ "outcomes.csv": files["outcomes.csv"] });
    expect(await app.text("#problem")).toContain("needs forecasts.csv.");
    await app.choose("#problem input", { "forecasts.csv": files["forecasts.csv"] });
    expect(rounded(String(await app.download("JSON")))).toEqual(result);
  });

  test("a request from --save-request opens with nothing guessed, and a wrong one is refused", async () => {
    const content = book("pnl", "VaR 99%")["book.csv"];
    const command = "sdi backtest data/book.csv --outcome pnl --alpha 0.01 --var-sign loss --format json";
    const files = { "data/book.csv": content };
    const request = runInShell(`${command} --save-request r.json > out; cat r.json`, files);
    await app.drop({ "r.json": request, "book.csv": content });
    expect(await app.text("#guessed")).toBe("");
    expect(rounded(String(await app.download("JSON")))).toEqual(rounded(runInShell(command, files)));

    await app.drop({ "r.json": request.replace('"alpha"', '"scoreFile"') });
    expect(await app.text("#problem")).toContain("scoreFile");
    await app.press("Cancel");
    expect(await app.text("#command")).toContain("data/book.csv");
  });

  test("every reader is in the file, and a table can be pasted", async () => {
    const rows = means(["a"], 50).map((row) => row.slice(1));
    const columns = Object.fromEntries(rows[0].map((name, j) => [name, rows.slice(1).map((row) => row[j])]));
    const columnData = Object.entries(columns).map(([name, data]) => ({ name, data }));
    const files = {
      "t.csv": csv(rows),
      "t.csv.gz": gzipSync(strToU8(csv(rows))),
      "t.json": JSON.stringify(columns),
      "t.parquet": new Uint8Array(parquetWriteBuffer({ columnData })),
      "t.arrow": tableToIPC(tableFromArrays(columns), { format: "file" }) as Uint8Array,
    };
    const reports = new Set<string>();
    const note = async (name: string) => {
      expect(await app.text("#command")).toBe(`sdi compare ${name} --outcome actual`);
      reports.add(await app.text("#report"));
    };
    for (const [name, content] of Object.entries(files))
      await app.choose("#file", { [name]: content }).then(() => note(name));
    await app.page.$eval(
      "textarea#pasted",
      (box, value) => void Object.assign(box, { value }),
      csv(rows).replaceAll(",", "\t"),
    );
    await app.press("Use this table").then(() => note("pasted.csv"));
    expect(reports.size).toBe(1);
  });

  test("a second download does not cancel the first, nor does a change", async () => {
    await app.drop(plain);
    await app.after(
      app.page.$$eval("[data-download=html], [data-download=json], #option-murphy", (controls) => {
        for (const control of controls.reverse()) (control as HTMLElement).click();
      }),
    );
    expect(Object.keys(await app.downloaded(2)).sort()).toEqual(["plain-compare.html", "plain-compare.json"]);
  });

  test("arrow keys on a role's menu take nothing from other columns on the way", async () => {
    await app.drop(plain);
    await app.cast("actual", "outcome");
    await app.cast("c", "");
    await app.cast("b", "");
    await app.page.focus('[aria-label="Role of c"]');
    for (let step = 0; step < 20 && (await app.roles())[4] !== "covariates"; step++) {
      await app.after(app.page.keyboard.press("ArrowDown"));
    }
    expect(await app.text("#command")).toBe("sdi compare plain.csv --outcome actual --forecasts a --covariates c");
  });

  test.each([
    [1280, 720],
    [360, 740],
  ])("at %i by %i the first screen has the doubt, its button, the answer and the figure", async (width, height) => {
    await app.page.setViewport({ width, height });
    await app.after(app.page.reload());
    await app.drop({ "price.csv": csv(walk()) });
    for (const part of ["#doubts button", "#answer", "#figure svg"]) expect(await app.inSight(part), part).toBe(true);
    await app.click("#doubts button");
    expect(await app.text("#command")).toContain("--relative-to last");
    expect(await app.text("#doubts")).toBe("");
  });
}

function restOfThePage(): void {
  test("a dropped folder is read as the command line reads it", async () => {
    const rows = means(["a", "b"], 120);
    const part = (j: number, from: number) =>
      csv([["date", "actual", "value"], ...rows.slice(from, from + 60).map((row) => [row[0], row[1], row[j]])]);
    const files = {
      "hub/README.md": "# A hub",
      ...{ "hub/team-a/2021-01-01-team-a.csv": part(2, 1), "hub/team-a/2021-07-01-team-a.csv": part(2, 61) },
      ...{ "hub/team-b/2021-01-01-team-b.csv": part(3, 1), "hub/team-b/2021-07-01-team-b.csv": part(3, 61) },
    };
    await app.drop(files);
    expect(await app.text("#command")).toMatch(/^sdi compare hub --/);
    const result = await app.checkedResult(files);
    expect(result).toMatchObject({ n: 120, forecasts: [{ name: "team-a" }, { name: "team-b" }] });
    await app.drop({ "r.json": await app.download("Save request") });
    await app.drop(files);
    expect(await app.checkedResult(files)).toEqual(result);
    await app.drop({ "empty/README.md": "# Nothing" });
    expect(await app.text("#problem")).toContain("no data files");
  });

  test("groups are shown one by one, and name the folders of their figures", async () => {
    const files = hub();
    await app.drop(files);
    for (const model of ["good", "worse"]) await app.click(`#option-models [value=${model}]`);
    await app.cast("location", "by");
    const { groups } = await app.checkedResult(files);
    expect(groups.map(({ result }: { result: { forecasts: [] } }) => result.forecasts.length)).toEqual([2, 2, 2]);
    expect(Object.keys(unzipSync(await app.download("Figures")))).toContain("3-US/mcb-dsc.svg");
    const all = await app.text("#answer");
    await app.select("#group", "US");
    expect(await app.text("#answer")).not.toBe(all);
  });

  test("the model with gaps is named and can be kept, and rows without a model offer none", async () => {
    const rows = means(["early", "late"]).slice(1);
    const long = rows.flatMap(([day, y, early, late], t) => {
      if (t < 5) return [[day, y, "NA", "NA"]];
      return [[day, y, "early", early], ...(t < 90 ? [] : [[day, y, "late", late]])];
    });
    const files = { "long.csv": csv([["date", "actual", "model", "value"], ...long]) };
    await app.drop(files);
    expect(await app.page.$$eval("#option-models input", (all) => all.map(({ value }) => value))).toEqual([
      "early",
      "late",
    ]);
    expect(await app.text("#report")).toMatch(/Warning: [^.]*late/);
    await app.press("Keep gaps");
    expect((await app.checkedResult(files)).forecasts).toMatchObject([{ n: 195 }, { n: 110 }]);
  });

  test("every option of every command has a control or a role", async () => {
    await app.drop(plain);
    for (const command of ["compare", "rank", "recalibrate", "backtest"] as const) {
      await app.command(command);
      const controls = await app.page.$$eval("#settings .field", (fields) => fields.map(({ id }) => id.split("-")[1]));
      const roles = await app.page.$$eval("#preview option", (options) => options.map(({ value }) => value));
      const absent = optionsOf(command).filter(({ name }) => ![...controls, ...roles, "join"].includes(name));
      expect(absent, command).toEqual([]);
    }
  });

  test("an option that stops applying is hidden and kept out of the request, and comes back", async () => {
    await app.drop(plain);
    await app.select("#option-nested", "a");
    await app.select("#option-score", "expectile:ALPHA");
    await app.type("#option-score-number", "40%");
    expect(await app.text("#command")).toBe("sdi compare plain.csv --outcome actual --score expectile:0.4");
    expect(await app.text("#option-nested-field")).toBe("");
    expect(await app.text("#chosen")).toContain("Nested model: a (does not apply now)");
    await app.press("Score: expectile:0.4 ×");
    expect(await app.text("#command")).toContain("--nested a");
  });

  test("an error takes the place of the last result, and can be mended on the page", async () => {
    await app.drop({ "broken.csv.gz": Uint8Array.of(0x1f, 0x8b, 8, 0, 1, 2, 3, 4, 5, 6, 7, 8) });
    expect([await app.inSight("#problem"), await app.text("#answer")]).toEqual([true, ""]);
    await app.drop({ "typo.csv": `${csv(means(["first", "second"]))}\n2030-01-01,1,oops,2` });
    expect(await app.text("#problem")).toMatch(/"first".*"oops".*line 202/);
    await app.cast("first", "");
    expect(await app.text("#problem")).toBe("");
    await app.type("#option-level", "half");
    expect(await app.text("#problem")).toContain("“Level of the intervals” must be a number");
  });

  test("long work shows its progress and can be stopped, and a later choice wins", async () => {
    await app.command("backtest");
    await app.type("#option-simulations", "1000000", false);
    await app.page.waitForSelector("#progress", { visible: true });
    await app.after(app.page.click("#stop"));
    expect([await app.text("#problem"), await app.text("#answer")]).toEqual(["Stopped. Start again", ""]);
    await app.page.click("#problem button");
    await app.page.waitForSelector("#progress", { visible: true });
    await app.press("Weekly demand");
    expect(await app.text("#command")).toContain("sdi compare simulated-");
  });

  test("bias moves a forecast right, and noise moves it down too", async () => {
    await app.press("Bias and noise");
    const at = async (...values: string[]) => {
      await app.after(
        app.page.$$eval(
          "#playground input",
          (sliders, set) => {
            for (const [i, slider] of sliders.entries()) slider.value = set[i];
            sliders[0].dispatchEvent(new Event("input", { bubbles: true }));
          },
          values,
        ),
      );
      const place = await app.page.$eval('#figure [data-forecast="yours"]', (mark) => mark.getAttribute("transform"));
      return (place?.match(/[\d.]+/g) ?? []).map(Number);
    };
    const [start, biased, noisy] = [await at("0", "0.2"), await at("1", "0.2"), await at("0", "1.2")];
    expect(biased[0]).toBeGreaterThan(start[0] + 100);
    expect(biased[1]).toBe(start[1]);
    expect(noisy[1]).toBeGreaterThan(start[1] + 100);
  });

  test("on a phone nothing overruns the page, figures keep the size of their text, and errors are in sight", async () => {
    await app.page.setViewport({ width: 360, height: 740 });
    for (const title of ["Eight models", "A forecast hub", "A trading desk"]) {
      await app.press(title);
      expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      const scales = await app.page.$$eval("figure svg", (figures) =>
        figures.map((svg) => svg.getBoundingClientRect().width / svg.viewBox.baseVal.width),
      );
      expect(scales.length).toBeGreaterThan(1);
      expect(Math.min(...scales)).toBeGreaterThan(0.99);
    }
    await app.type("#option-confidence", "high");
    expect([await app.inSight("#option-confidence"), await app.inSight("#problem")]).toEqual([true, true]);
  });

  test("the page, the report and the figures follow the system's dark mode", async () => {
    /** Whether the background, the report's text and a figure's text are each light. */
    const light = () =>
      app.page.evaluate(() => {
        const style = (selector: string) => getComputedStyle(document.querySelector(selector) as Element);
        const colours = [style("#output").backgroundColor, style("#report td").color, style("#figure svg text").fill];
        return colours.map((colour) => Number(colour.match(/\d+/g)?.[1]) > 128);
      });
    expect(await light()).toEqual([true, false, false]);
    await app.page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
    expect(await light()).toEqual([false, true, true]);
  });
}

for (const name of ["Chromium", "Firefox"] satisfies BrowserName[]) {
  const path = findBrowser(name);
  describe.skipIf(!path)(`sdi.html in ${name}`, () => {
    let browser: Browser;
    beforeAll(async () => {
      browser = await startBrowser(name, path);
    });
    afterAll(() => browser?.close());
    beforeEach(async () => {
      app = await App.open(browser, name);
    });
    afterEach(async () => {
      await app.close();
      expect(app.trouble).toEqual([]);
    });

    describe("gives no confident wrong answer", wrongResults);
    describe("on its main paths", mainPaths);
    // These need Chromium's commands for dragging a folder and for dark mode, or gain little from a second browser.
    if (name === "Chromium") describe("in the rest", restOfThePage);
  });
}
