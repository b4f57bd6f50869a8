import { failureOf } from "../choices/remedies.js";
import type { Job } from "../messages.js";
import { download } from "./download.js";
import type { Prepared } from "./prepare.js";
import { view } from "./view.js";
import { workspace } from "./workspace.js";

const prepare = workspace((progress) => postMessage(progress));

addEventListener("message", async ({ data: job }: MessageEvent<Job>) => {
  let prepared: Prepared | undefined;
  try {
    prepared = await prepare({ files: job.files, choices: job.choices });
    if (job.kind === "setup") return postMessage({ value: prepared.setup });
    const analysis = prepared.analysis();
    postMessage({ step: job.kind === "view" ? "drawing" : "writing the file" });
    const value =
      job.kind === "view" ? view(analysis, prepared.advise, job.files, job) : download(analysis, job.files, job.what);
    postMessage({ value: await value });
  } catch (error) {
    postMessage({ failure: failureOf(error, prepared?.advise) });
  }
});
