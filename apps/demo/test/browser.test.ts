// Drives the built sdi.html from a file: URL with the network off, so `npm run build` comes first.
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { read, utils } from "@e965/xlsx";
import { compare } from "@sdi/inference";
import { tableFromArrays, tableToIPC } from "@uwdata/flechette";
import { gzipSync, strFromU8, strToU8, unzipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { csv, desk, type Files, hub, means, runInShell, withoutMessages, workbook } from "./tables.js";

const executablePath =
  process.env.CHROMIUM ||
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find((path) => existsSync(path));
if (!executablePath) {
  process.stderr.write("Skipping the demo's browser tests: put chromium on PATH, or its path in CHROMIUM.\n");
}

describe.skipIf(!executablePath)("sdi.html in Chromium, offline", () => {
  let folder: string;
  let browser: Browser;
  let page: Page;
  let trouble: string[];

  const settled = () => page.waitForSelector('#output[aria-busy="false"]');
  const after = async (action: Promise<unknown>) => action.then(settled);
  const text = async (selector: string) => (await page.innerText(selector)).replace(/\s+/g, " ");
  const press = (name: string | RegExp) => after(page.getByRole("button", { name, exact: true }).click());
  const have = (what: string) => after(page.getByRole("radio", { name: what }).check());
  const unfold = (title: string) => page.locator("summary", { hasText: title }).click();
  const cast = (column: string, label: string) => after(page.getByLabel(`Role of ${column}`).selectOption({ label }));
  const roles = () => page.locator("#preview option:checked").allTextContents();
  const upload = (files: Files) =>
    after(
      page.setInputFiles(
        "#file",
        Object.entries(files).map(([name, content]) => ({ name, mimeType: "", buffer: Buffer.from(content) })),
      ),
    );
  async function type(label: string, value: string) {
    await page.getByLabel(label, { exact: true }).fill(value);
    await after(page.getByLabel(label, { exact: true }).blur());
  }
  async function download(name: string) {
    const [file] = await Promise.all([page.waitForEvent("download"), press(name)]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }
  /** The page's JSON, once it is seen to agree with that of the command on the page. */
  async function checkedResult(files: Files) {
    const json = String((await download("JSON")).bytes);
    const printed = runInShell(`${await page.textContent("#command")} --format json`, files);
    // Chromium's and Node's logarithms can differ in the last digit.
    const rounded = (result: unknown) =>
      JSON.stringify(result, (_, value) => (typeof value === "number" ? Number(value.toFixed(7)) : value), 1);
    expect(rounded(withoutMessages(json))).toBe(rounded(withoutMessages(printed)));
    return JSON.parse(json);
  }

  beforeAll(async () => {
    // The file is alone in its folder, as it is when it has been mailed.
    folder = mkdtempSync(join(tmpdir(), "sdi-page-"));
    copyFileSync(new URL("../dist/sdi.html", import.meta.url), join(folder, "sdi.html"));
    const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
    browser = await chromium.launch({ executablePath, args });
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  beforeEach(async () => {
    const address = pathToFileURL(join(folder, "sdi.html")).href;
    trouble = [];
    page = await browser.newPage({ offline: true });
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
    page.on("request", (request) => {
      if (request.url() !== address && !request.url().startsWith("blob:")) trouble.push(request.url());
    });
    await after(page.goto(address));
  });
  afterEach(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });

  test("it opens on a worked example, has one for each task, and carries its licences", async () => {
    expect(await text("#report .findings")).toContain("robust p");
    expect(await page.isVisible("#progress")).toBe(false);
    await page.getByRole("radio", { name: "Forecasts of a mean" }).focus();
    for (const command of ["compare simulated-hub", "backtest simulated-desk", "rank simulated-scores"]) {
      await after(page.keyboard.press("ArrowRight"));
      expect(await text("#command")).toContain(`sdi ${command}`);
      expect(await page.isVisible("#simulated")).toBe(true);
    }
    expect(await page.textContent("footer pre")).toMatch(/@e965\/xlsx .*Apache License.*hyparquet/s);
  });

  test("a workbook gives the library's p-values, a report, figures and its forecasts recalibrated", async () => {
    const rows = means(["<b>M&S</b>", "rival", "spare"]);
    const files = { "mine.xlsx": workbook({ old: means(["a"]), new: rows }) };
    await upload(files);
    await press("Sheet…");
    await page.keyboard.type("new");
    await after(page.keyboard.press("Enter"));
    expect(await roles()).toEqual(["Time", "Outcome", "Forecast", "Forecast", "Forecast"]);
    await cast("spare", "Not used");

    const [outcome, ...forecasts] = [1, 2, 3].map((j) => rows.slice(1).map((row) => Number(row[j])));
    const expected = compare({ outcome, forecasts: { ...forecasts } }, { crossCheck: true });
    const { pairs, robust } = await checkedResult(files);
    expect(pairs[0].dsc.pValue).toBeCloseTo(expected.pairs[0].dsc.pValue ?? -1, 10);
    expect(robust.pairs[0].dsc.pValue).toBeCloseTo(expected.robust?.pairs[0].dsc.pValue ?? -1, 10);
    expect(await text("#report")).toContain(pairs[0].dsc.pValue.toFixed(3));
    expect(await text("#report .findings")).toContain("<b>M&S</b> against rival");
    expect(await page.locator(":is(#output, #settings) b:text('M&S')").count()).toBe(0);

    const figures = unzipSync((await download("Figures")).bytes);
    expect(strFromU8(figures["mcb-dsc.svg"])).toContain("rival");
    expect(String((await download("LaTeX")).bytes)).toContain("\\toprule");
    const report = await download("Download report");
    expect(report.name).toBe("mine-compare.html");
    expect(String(report.bytes)).toContain(pairs[0].dsc.pValue.toFixed(3));

    await unfold("Recalibrate out of sample");
    await page.getByLabel("Training rows").fill("80");
    const mended = String((await download("Download the recalibrated table")).bytes);
    expect(mended.split("\n")[0]).toContain("rival");
    expect(mended).toBe(
      runInShell(
        `sdi recalibrate mine.xlsx --sheet new --outcome actual --forecasts '<b>M&S</b>,rival' --train 80`,
        files,
      ),
    );
    expect(await text("#gain")).toContain("rival");
  });

  test("a hub's files come to one verdict by following the page's advice", async () => {
    const files = hub();
    await have("Quantiles or intervals");
    await upload(files);
    expect(await page.locator("#files option:checked").allTextContents()).toEqual([
      "Holds forecasts",
      "Join: holds outcomes",
    ]);
    await press("Keep rows where: output_type=quantile");
    expect(await roles()).toEqual(["Model", "Pool", "Time", "Not used", "Level", "Forecast", "Outcome"]);
    expect(await checkedResult(files)).toMatchObject({ n: 90, times: 30, settings: { score: "wis" } });

    await unfold("Rows and groups");
    await after(page.getByLabel("good", { exact: true }).check());
    await after(page.getByLabel("worse", { exact: true }).check());
    await cast("location", "Group");
    const { groups } = await checkedResult(files);
    expect(groups.map(({ key, result }) => [key.location, result.forecasts.length])).toEqual([
      ["01", 2],
      ["02", 2],
      ["US", 2],
    ]);
    await after(page.selectOption("#group", "US"));
    expect(await page.locator("#report section.group").count()).toBe(1);

    await cast("location", "Not used");
    expect(await page.isVisible("#result")).toBe(false);
    expect(await text("#error")).not.toContain("--");
    await press("Pool: location");
    expect(await text("#command")).toContain("--pool location");
  });

  test("a desk's workbook is backtested and filed, and its models are compared", async () => {
    const files = { "desk.xlsx": workbook({ desk: desk() }) };
    await have("Value-at-Risk");
    await upload(files);
    expect(await roles()).toEqual(["Time", "P&L", "P&L", "VaR", "ES", "VaR", "ES"]);
    expect(await text("#error")).toContain("“VaR confidence” is needed");
    await type("VaR confidence", "99%");
    await type("Title of the report", "Rates desk <7>");
    const { groups } = await checkedResult(files);
    expect(groups.map(({ key }) => key.pnl)).toEqual(["Actual P&L", "Hypothetical P&L"]);
    // Basel's table has a plus factor of 0.65 for 7 exceptions.
    const [model] = groups[0].result.forecasts;
    expect(model.lastYear).toMatchObject({ hits: 7, zone: "yellow", plusFactor: 0.65 });
    expect(model.kupiec.pValueSimulated).toBeGreaterThan(0);

    const hash = createHash("sha256").update(files["desk.xlsx"]).digest("hex");
    const report = String((await download("Download report")).bytes);
    expect(report).toContain("<h1>Rates desk &lt;7&gt;</h1>");
    expect(report).toContain(hash);
    const { Sheets } = read((await download("Workbook")).bytes);
    expect(
      Object.values(Sheets)
        .map((sheet) => utils.sheet_to_csv(sheet))
        .join(),
    ).toContain(hash);

    await press("Compare these models");
    expect(await roles()).toEqual(["Time", "Outcome", "Not used", "Forecast", "Not used", "Forecast", "Not used"]);
    expect((await checkedResult(files)).settings).toMatchObject({ score: "quantile:0.01", varSign: "loss" });
  });

  test("VaRs given as means draw a warning, and one press puts the question right", async () => {
    const rows = desk().map(([day, profit, , risk], t) => [day, profit, t === 0 ? "model" : -risk]);
    await upload({ "var.csv": csv(rows) });
    expect(await text("#report")).toContain("“Quantiles or intervals, level 0.0");
    await press(/^Quantiles or intervals, level/);
    expect(await page.isChecked("[value=quantiles]")).toBe(true);
    expect(await text("#command")).toContain("--score quantile:0.0");
  });

  test("every reader is in the file, and tables can be pasted or dropped", async () => {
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
      expect(await text("#command")).toBe(`sdi compare ${name} --outcome actual`);
      reports.add(await text("#report"));
    };
    for (const [name, content] of Object.entries(files)) await upload({ [name]: content }).then(() => note(name));
    await unfold("Paste a table");
    await page.fill("#pasted", csv(rows).replaceAll(",", "\t"));
    await press("Use this table").then(() => note("pasted.csv"));
    await after(
      page.evaluate((content) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([content], "dropped.csv"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      }, csv(rows)),
    );
    await note("dropped.csv");
    expect(reports.size).toBe(1);
  });

  test("an error takes the place of the last result, and can be mended on the page", async () => {
    await upload({ "broken.csv.gz": Uint8Array.of(0x1f, 0x8b, 8, 0, 1, 2, 3, 4, 5, 6, 7, 8) });
    expect([await page.isVisible("#error"), await page.isVisible("#result")]).toEqual([true, false]);
    await upload({ "typo.csv": `${csv(means(["first", "second"]))}\n2030-01-01,1,oops,2` });
    expect(await text("#error")).toMatch(/"first".*"oops".*line 202/);
    await cast("first", "Not used");
    expect([await page.isVisible("#error"), await page.isVisible("#result")]).toEqual([false, true]);
    await have("Quantiles or intervals");
    await type("Level α", "5");
    expect(await text("#error")).toContain("“Level α” must be between 0 and 1");
    await type("Level α", "half");
    expect(await text("#error")).toContain("“Level α” must be a number");
  });

  test("long work shows its progress and can be stopped, and a later choice wins", async () => {
    await have("Value-at-Risk");
    await unfold("Tests");
    await page.fill("#simulations", "1000000");
    await page.press("#simulations", "Enter");
    await page.waitForSelector("#progress");
    expect(await text("#step")).toBe("Testing…");
    await press("Stop");
    expect([await text("#error"), await page.isVisible("#result")]).toEqual(["Stopped. Start again", false]);
    await page.getByRole("button", { name: "Start again" }).click();
    await page.waitForSelector("#progress");
    await press("Inflation");
    expect(await text("#command")).toContain("simulated-inflation.csv");
  });

  test("bias moves a forecast right, and noise moves it down too", async () => {
    await press("Bias and noise");
    const at = async (bias: string, noise: string) => {
      await page.fill("#bias", bias);
      await after(page.fill("#noise", noise));
      const place = await page.getAttribute('#playground-figure [data-forecast="yours"]', "transform");
      return (place?.match(/[\d.]+/g) ?? []).map(Number);
    };
    const [start, biased, noisy] = [await at("0", "0.2"), await at("1", "0.2"), await at("0", "1.2")];
    expect(biased[0]).toBeGreaterThan(start[0] + 100);
    expect(biased[1]).toBe(start[1]);
    expect(noisy[1]).toBeGreaterThan(start[1] + 100);
  });

  test("on a phone nothing overruns the page, and figures keep the size of their text", async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    for (const title of ["Eight models", "A forecast hub", "A trading desk"]) {
      await press(title);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      const scales = await page.$$eval("#report figure svg", (figures: SVGSVGElement[]) =>
        figures.map((svg) => svg.getBoundingClientRect().width / svg.viewBox.baseVal.width),
      );
      expect(scales.length).toBeGreaterThan(1);
      expect(Math.min(...scales)).toBeGreaterThan(0.99);
    }
  });

  test("the page, the report and the figures follow the system's dark mode", async () => {
    /** Whether the background, the report's text and a figure's text are each light. */
    const light = () =>
      page.evaluate(() => {
        const style = (selector: string) => getComputedStyle(document.querySelector(selector) as Element);
        const colours = [style("#output").backgroundColor, style("#report li").color, style("#report svg text").fill];
        return colours.map((colour) => Number(colour.match(/\d+/g)?.[1]) > 128);
      });
    expect(await light()).toEqual([true, false, false]);
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await light()).toEqual([false, true, true]);
  });
});
