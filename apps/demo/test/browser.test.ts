// Drives the built site, so `npm run build` comes first.
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { seededRandom } from "@sdi/core";
import { compare } from "@sdi/inference";
import { strFromU8, unzipSync } from "fflate";
import { type Browser, chromium, type Page } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";

const executablePath =
  process.env.CHROMIUM ||
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find((path) => existsSync(path));
if (!executablePath) {
  process.stderr.write("Skipping the demo's browser tests: put chromium on PATH, or its path in CHROMIUM.\n");
}

function table(names: readonly string[], { n = 200, unit = 1 } = {}) {
  const random = seededRandom(4);
  const signal = Array.from({ length: n }, () => random.normal());
  const outcome = signal.map((s) => unit * (s + random.normal()));
  const columns = names.map((_, i) => signal.map((s) => unit * (s + 0.05 * i + (0.3 + 0.03 * i) * random.normal())));
  const rows = outcome.map((y, t) => [y, ...columns.map((column) => column[t])].join(","));
  const csv = [["actual", ...names].join(","), ...rows].join("\n");
  return { csv, data: { outcome, forecasts: new Map(names.map((name, i) => [name, columns[i]])) } };
}

describe.skipIf(!executablePath)("the demo in Chromium", () => {
  let server: PreviewServer;
  let browser: Browser;
  let page: Page;
  let trouble: string[];

  const settled = () => page.waitForSelector('#output[aria-busy="false"]');
  const text = async (selector: string) => (await page.innerText(selector)).replace(/\s+/g, " ");
  async function upload(content: string | Buffer, name = "mine.csv") {
    await page.setInputFiles("[name=file]", { name, mimeType: "text/csv", buffer: Buffer.from(content) });
    await settled();
  }
  async function press(name: string) {
    await page.getByRole("button", { name, exact: true }).click();
    await settled();
  }
  async function download(name: string) {
    const [file] = await Promise.all([page.waitForEvent("download"), press(name)]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  beforeAll(async () => {
    const root = fileURLToPath(new URL("..", import.meta.url));
    server = await preview({
      root,
      base: "/some/folder/",
      preview: { host: "127.0.0.1", port: 0 },
      logLevel: "silent",
    });
    const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
    browser = await chromium.launch({ executablePath, args });
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  beforeEach(async () => {
    const address = server.resolvedUrls?.local[0] ?? "";
    trouble = [];
    page = await browser.newPage();
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
    page.on("request", (request) => {
      const ownFile = request.method() === "GET" && (request.url() === address || request.url().startsWith("blob:"));
      if (!ownFile) trouble.push(request.url());
    });
    await page.goto(address);
    await settled();
  });
  afterEach(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });

  test("an uploaded file gives the library's p-values, and a report, figures and JSON", async () => {
    const { csv, data } = table(["<b>M&S</b>", "rival"]);
    const [pair] = compare(data).pairs;
    await upload(csv);
    const shown = await page.locator("table[aria-label^=Differences] td:last-child").allInnerTexts();
    expect(shown).toEqual([pair.score, pair.mcb, pair.dsc].map(({ pValue }) => pValue?.toFixed(3)));
    expect(await text(".findings")).toContain("<b>M&S</b> against rival");
    expect(await page.locator("#output b, #settings b").count()).toBe(0);
    expect(await page.isVisible("#simulated")).toBe(false);
    expect(await text("#command")).toBe("sdi compare mine.csv --outcome actual --forecasts '<b>M&S</b>,rival'");

    expect(JSON.parse(String((await download("JSON")).bytes)).pairs[0].dsc.pValue).toBeCloseTo(
      pair.dsc.pValue ?? -1,
      10,
    );
    const figures = Object.values(unzipSync((await download("Figures")).bytes)).map((bytes) => strFromU8(bytes));
    const faults = await page.evaluate(
      (files) => files.map((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("parsererror")),
      figures,
    );
    expect(faults).toEqual([null, null, null, null, null]);
    const report = await download("Download report");
    expect(report.name).toBe("mine-compare.html");
    await page.goto("about:blank");
    await page.setContent(String(report.bytes));
    expect(await text(".findings")).toContain(`(p = ${shown[2]})`);
  });

  test("each error stands beside its cause, in place of the last result", async () => {
    const { csv } = table(["first", "second"]);
    await upload(Buffer.from([0x1f, 0x8b, 8, 0, 1, 2, 3, 4, 5, 6, 7, 8]), "broken.csv.gz");
    expect(await page.isVisible("[data-field=file] [role=alert]")).toBe(true);
    expect(await page.isVisible("#result")).toBe(false);

    await upload(`${csv}\n1,oops,2\n1,2,3`);
    expect(await text("[data-field=forecasts] [role=alert]")).toMatch(/"first".*"oops".*line 202/);
    await page.uncheck("[name=forecasts][value=first]");
    await settled();
    expect([await page.isVisible("#error"), await page.isVisible("#result")]).toEqual([false, true]);

    await page.selectOption("#score", "qlike");
    await settled();
    expect(await text("[data-field=score] [role=alert]")).toContain("qlike");
    await page.selectOption("#score", "quantile");
    await page.fill("#alpha", "5");
    await page.press("#alpha", "Enter");
    await settled();
    expect(await text("[data-field=alpha] [role=alert]")).toContain("between 0 and 1");
  });

  test("a pasted table and a dropped file are read, and a long table is split into groups", async () => {
    await page.click("text=Paste a table");
    await page.fill("textarea", table(["pasted"]).csv.replaceAll(",", "\t"));
    await press("Use this table");
    expect(await text("#report")).toContain("1 forecast of the mean of actual: pasted.");

    const rows = ["north", "south"].flatMap((site, s) =>
      Array.from({ length: 2 * (20 + s) }, (_, i) => [
        site,
        1990 + (i >> 1),
        "AB"[i % 2],
        Math.sin(s + (i >> 1)),
        Math.cos(i),
      ]),
    );
    await page.evaluate(
      (csv) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([csv], "long.csv"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      },
      ["site,year,model,observed,predicted", ...rows].join("\n"),
    );
    await settled();
    expect(await text("[data-field=by] [role=alert]")).toContain("--by site");
    await page.check("[name=by][value=site]");
    await settled();
    await page.selectOption("#group", "south");
    expect(await text("#report")).toContain("2 forecasts of the mean of observed: A and B. 21 rows");
  });

  test("the keyboard reaches an example and its backtests", async () => {
    const tabTo = async (selector: string) => {
      for (let presses = 0; presses < 40 && !(await page.locator(`${selector}:focus`).count()); presses++) {
        await page.keyboard.press("Tab");
      }
    };
    await tabTo('button:text-is("Value-at-Risk")');
    await page.keyboard.press("Enter");
    await settled();
    await tabTo("[name=view]");
    await page.keyboard.press("ArrowRight");
    await settled();
    expect(await text("#report")).toContain("Traffic light");
    expect(await text("#command")).toMatch(/^sdi backtest .* --alpha 0.025$/);
    expect(await page.isVisible("#simulated")).toBe(true);
  });

  test("bias moves a forecast right, and noise moves it down too", async () => {
    await press("Bias and noise");
    const at = async (bias: string, noise: string) => {
      await page.fill("#bias", bias);
      await page.fill("#noise", noise);
      await settled();
      // The second forecast is the square.
      const place = await page.getAttribute('#playground-figure [data-forecast]:has([fill="#d55e00"])', "transform");
      return (place?.match(/[\d.]+/g) ?? []).map(Number);
    };
    const [start, biased, noisy] = [await at("0", "0.2"), await at("1", "0.2"), await at("0", "1.2")];
    expect(biased[0]).toBeGreaterThan(start[0] + 100);
    expect(biased[1]).toBe(start[1]);
    expect(noisy[1]).toBeGreaterThan(start[1] + 100);
  });

  test("100,000 rows are analysed in a worker, and a later choice wins", async () => {
    const buffer = Buffer.from(table(["a", "b"], { n: 100_000 }).csv);
    await upload(buffer);
    expect(page.workers()).toHaveLength(1);
    expect(await text("#report")).toContain("100,000 rows");
    await page.check("[name=confidenceSet]");
    await press("Inflation");
    expect(await text("#report")).toContain("160 rows");
  });

  const ten = Array.from({ length: 10 }, (_, i) => `Model number ${i}`);
  const long = ["1", "2", "3"].map((end) => `Gradient boosted trees with calendar features and WEATHER version ${end}`);

  test.each([
    ["ten forecasts", table(ten).csv],
    ["long names in tiny units", table(long, { unit: 1e-8 }).csv],
    ["twins in huge units", table(["twin"], { unit: 1e9 }).csv.replace(/,(.*)/g, ",$1,$1").replace("twin", "other")],
  ])("no label is cut or covers another, on a desk or a phone: %s", async (_, csv) => {
    for (const width of [1280, 360]) {
      await page.setViewportSize({ width, height: 800 });
      await upload(csv);
      await page.check("[name=isotonic]");
      await page.check("[name=murphy]");
      await settled();
      expect(await page.locator("#report svg").count()).toBe(8);
      expect(await page.evaluate(collisions)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
});

/** Runs in the page, where text has its true size. A text's box is taller than its letters, hence the slack. */
function collisions() {
  return [...document.querySelectorAll("#report svg")].flatMap((svg) => {
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll("text")].map((node) => ({
      text: node.textContent,
      box: node.getBoundingClientRect(),
    }));
    return labels.flatMap(({ text, box: a }, i) => {
      const cut = a.left < frame.left || a.right > frame.right || a.top < frame.top - 2 || a.bottom > frame.bottom + 2;
      const covered = labels
        .slice(0, i)
        .filter(({ box: b }) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom);
      const faults = [...(cut ? ["the edge"] : []), ...covered.map((other) => other.text)];
      return faults.map((fault) => `${svg.querySelector("title")?.textContent}: ${text} meets ${fault}`);
    });
  });
}
