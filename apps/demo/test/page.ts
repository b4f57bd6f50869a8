// Drives the built sdi.html from a file: URL, in Chromium or Firefox, as a user would.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type ElementHandle, launch, type Page } from "puppeteer-core";
import { expect, vi } from "vitest";
import { type Files, rounded, runInShell } from "./tables.js";

export type BrowserName = "Chromium" | "Firefox";

const PROGRAMS = { Chromium: ["chromium", "chromium-browser"], Firefox: ["firefox-esr", "firefox"] };

/** The browser on PATH, or where the variable CHROMIUM or FIREFOX says. */
export function findBrowser(name: BrowserName): string | undefined {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => PROGRAMS[name].map((one) => join(folder, one)));
  const path = process.env[name.toUpperCase()] || onPath.find((candidate) => existsSync(candidate));
  if (!path)
    process.stderr.write(
      `Skipping the app's tests in ${name}: put it on PATH, or its path in ${name.toUpperCase()}.\n`,
    );
  return path;
}

/** Both browsers start with their own use of the network turned off. */
export function startBrowser(name: BrowserName, executablePath: string | undefined): Promise<Browser> {
  const extraPrefsFirefox = {
    // The panel of downloads would take the keyboard's focus from the page.
    "browser.download.alwaysOpenPanel": false,
    "network.dns.disabled": true,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "dom.push.connection.enabled": false,
  };
  if (name === "Firefox") return launch({ browser: "firefox", executablePath, extraPrefsFirefox });
  const quiet = ["--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update"];
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  return launch({ executablePath, args: ["--disable-gpu", "--disable-sync", ...quiet, ...asRoot] });
}

/** One visit to the page, which is alone in its folder, as it is when it has been mailed. */
export class App {
  /** Errors in the page, and requests for anything but itself. */
  readonly trouble: string[] = [];
  readonly page: Page;
  readonly #name: BrowserName;
  readonly #folder: string;

  private constructor(page: Page, name: BrowserName, folder: string) {
    this.page = page;
    this.#name = name;
    this.#folder = folder;
  }

  static async open(browser: Browser, name: BrowserName, width = 1280, height = 720): Promise<App> {
    const folder = mkdtempSync(join(tmpdir(), "sdi-page-"));
    const downloadPath = join(folder, "downloads");
    mkdirSync(downloadPath);
    copyFileSync(new URL("../dist/sdi.html", import.meta.url), join(folder, "sdi.html"));
    const address = pathToFileURL(join(folder, "sdi.html")).href;
    const context = await browser.createBrowserContext({ downloadBehavior: { policy: "allow", downloadPath } });
    const app = new App(await context.newPage(), name, folder);
    const { page, trouble } = app;
    page.on("pageerror", (error) => trouble.push(String(error)));
    page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
    page.on(
      "request",
      (request) => request.url() !== address && !/^(blob|data):/.test(request.url()) && trouble.push(request.url()),
    );
    await page.setViewport({ width, height });
    await app.after(page.goto(address));
    return app;
  }

  async close(): Promise<void> {
    await this.page.browserContext().close();
    rmSync(this.#folder, { recursive: true });
  }

  async after(action: Promise<unknown>): Promise<void> {
    await action;
    await this.page.waitForSelector('#main[aria-busy="false"]', { timeout: 100_000 });
  }

  /** Writes the files to disk, and gives the paths of the files and folders at the top. */
  #write(files: Files): string[] {
    const root = mkdtempSync(join(this.#folder, "files-"));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content);
    }
    return [...new Set(Object.keys(files).map((name) => join(root, name.split("/")[0])))];
  }

  /** Chromium drags real files and folders. Firefox has no such command, so there the event is made in the page. */
  async drop(files: Files): Promise<void> {
    if (this.#name === "Chromium") {
      const session = await this.page.createCDPSession();
      const data = { items: [], files: this.#write(files), dragOperationsMask: 1 };
      for (const type of ["dragEnter", "dragOver", "drop"] as const) {
        await session.send("Input.dispatchDragEvent", { type, x: 200, y: 20, data });
      }
      return this.after(session.detach());
    }
    const encoded = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]);
    return this.after(
      this.page.evaluate((entries) => {
        const dataTransfer = new DataTransfer();
        for (const [name, text] of entries) {
          dataTransfer.items.add(new File([Uint8Array.from(atob(text), (char) => char.charCodeAt(0))], name));
        }
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      }, encoded),
    );
  }

  async choose(selector: string, files: Files): Promise<void> {
    const input = (await this.page.$(selector)) as ElementHandle<HTMLInputElement>;
    await this.after(input.uploadFile(...this.#write(files)));
  }

  /** The text that is shown, which is empty for a hidden element. */
  text(selector: string): Promise<string> {
    return this.page.$eval(selector, (element) =>
      // biome-ignore lint/performance/useDomNodeTextContent: the test is of what the user sees
      element.checkVisibility() ? (element as HTMLElement).innerText.replace(/\s+/g, " ").trim() : "",
    );
  }

  /** Whether all of the element is on the screen. */
  inSight(selector: string): Promise<boolean> {
    return this.page.$eval(selector, (element) => {
      const { top, bottom, left, right, height } = element.getBoundingClientRect();
      return height > 0 && top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth;
    });
  }

  /** The element, after the folds around it have been opened. */
  async #reach(selector: string, text?: string): Promise<ElementHandle> {
    const handle = await this.page.evaluateHandle(
      (query, start) => {
        const candidates = [...document.querySelectorAll(query)].filter((one) => !one.closest("[hidden]"));
        const exact = candidates.find((one) => one.textContent === start);
        const element = exact ?? candidates.find((one) => one.textContent?.startsWith(start));
        if (!element)
          throw new Error(`no ${query} "${start}" among ${candidates.map((one) => one.textContent).join(" | ")}`);
        for (let fold = element.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
          fold.open = true;
        element.scrollIntoView({ block: "center" });
        return element;
      },
      selector,
      text ?? "",
    );
    return handle as ElementHandle;
  }

  async click(selector: string, text?: string): Promise<void> {
    await this.after((await this.#reach(selector, text)).click());
  }

  /** Presses the button whose label starts so. */
  press(label: string): Promise<void> {
    return this.click("button", label);
  }

  command(name: string): Promise<void> {
    return this.click(`#commands [value=${name}]`);
  }

  async select(selector: string, value: string): Promise<void> {
    const menu = await this.#reach(selector);
    await menu.focus();
    await this.after(menu.select(value).then((chosen) => expect(chosen).toEqual([value])));
  }

  cast(column: string, role: string): Promise<void> {
    return this.select(`[aria-label="Role of ${column}"]`, role);
  }

  /** Each column's role, by the name of its option. */
  roles(): Promise<string[]> {
    return this.page.$$eval("#preview select", (menus) => menus.map(({ value }) => value));
  }

  /** Types in place of what the box holds, and leaves it. */
  async type(selector: string, text: string, wait = true): Promise<void> {
    const box = await this.#reach(selector);
    await box.evaluate((element) => (element as HTMLInputElement).select());
    await box.type(text);
    const left = this.page.keyboard.press("Tab");
    await (wait ? this.after(left) : left);
  }

  /** The files that have been downloaded, once there are so many. They are then forgotten. */
  async downloaded(count: number): Promise<Record<string, Buffer>> {
    const folder = join(this.#folder, "downloads");
    const files = await vi.waitFor(
      () => {
        const entries = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))] as const);
        expect(entries.filter(([name, bytes]) => /\.(part|crdownload)$|^\./.test(name) || bytes.length === 0)).toEqual(
          [],
        );
        expect(entries).toHaveLength(count);
        return entries;
      },
      { timeout: 30_000 },
    );
    for (const [name] of files) rmSync(join(folder, name));
    return Object.fromEntries(files);
  }

  async download(label: string): Promise<Buffer> {
    await this.press(label);
    return Object.values(await this.downloaded(1))[0];
  }

  /** The page's JSON, once it is seen to agree with that of the command on the page. */
  async checkedResult(files: Files) {
    const json = String(await this.download("JSON"));
    expect(rounded(json)).toEqual(rounded(runInShell(`${await this.text("#command")} --format json`, files)));
    return JSON.parse(json);
  }
}
