import { failureOf } from "../choices/remedies.js";
import type { Answers, Job, Reply } from "../messages.js";
import { download } from "./download.js";
import { view } from "./view.js";
import { Workspace } from "./workspace.js";

const workspace = new Workspace((progress) => postMessage(progress));

async function answer(job: Job): Promise<Reply<Answers[Job["kind"]]>> {
  const work = { files: job.files, choices: job.choices };
  const { setup, advise } = await workspace.prepared(work);
  if (job.kind === "setup") return { value: setup };
  try {
    return { value: await (job.kind === "view" ? view(workspace, work, job) : download(workspace, work, job.what)) };
  } catch (error) {
    return { failure: failureOf(error, advise) };
  }
}

addEventListener("message", ({ data }: MessageEvent<Job>) =>
  answer(data).then(
    (reply) => postMessage(reply),
    (error: unknown) => postMessage({ failure: failureOf(error) }),
  ),
);
