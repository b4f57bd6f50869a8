import type { Example } from "../examples.js";
import type { Source } from "../messages.js";
import { find } from "./element.js";
import { playground } from "./playground.js";

/** Says whose data are in use: an example's, or else the user's own files. */
export function showSource(files: readonly Source[], example: Example | undefined): void {
  const others = files.length > 1 ? ` and ${files.length - 1} more` : "";
  find("source-name").textContent = example?.title ?? files[0].name + others;
  find("about").textContent = example?.about ?? "";
  find("simulated").hidden = !example;
  find("playground").hidden = example !== playground;
  find("download-table").hidden = files[0].bytes instanceof File;
  for (const button of find("examples").querySelectorAll("button")) {
    button.ariaPressed = String(button.textContent === example?.title);
  }
  find("table").hidden = true;
  find("result").hidden = true;
  find("error").hidden = true;
}
