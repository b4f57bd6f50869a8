import type { Command } from "commander";

export function addApp(program: Command): void {
  program
    .command("app")
    .summary("save the browser app as one file")
    .description(
      "Save SDI as one HTML file. It opens in a browser with no network and nothing installed, " +
        "so it can be mailed or put on a shared drive.",
    )
    .argument("[file]", "where to save it", "sdi.html")
    .action(async (file: string) => (await import("../save-app.js")).saveApp(file));
}
