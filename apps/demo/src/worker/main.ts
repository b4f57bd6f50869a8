import { SdiError } from "@sdi/core";
import { remediesOf, suggestJoin } from "@sdi/io";
import type { Answers, Failure, Progress, Request } from "../messages.js";
import { inForce } from "../options/controls.js";
import { remediesIn } from "../options/mentions.js";
import { download } from "./download.js";
import { preview } from "./preview.js";
import { view } from "./view.js";
import { Workspace } from "./workspace.js";

const workspace = new Workspace((progress: Progress) => postMessage(progress));

async function answer(request: Request): Promise<Answers[Request["kind"]]> {
  const question = { files: request.files, choices: inForce(request.choices) };
  if (request.kind === "join") return suggestJoin(await workspace.tables(question))?.name;
  if (request.kind === "preview") return preview(workspace, question, request.guess);
  return request.kind === "view" ? view(workspace, question, request) : download(workspace, question, request.what);
}

function failureOf(error: unknown): Failure {
  if (!(error instanceof SdiError)) {
    const message = `unexpected failure: ${error instanceof Error ? error.message : error}`;
    return { code: "unexpected", phrase: [message], remedies: [] };
  }
  const whole = remediesOf(error);
  const remedies = whole.length > 0 ? whole : remediesIn(error.phrase);
  return { code: error.code, phrase: error.phrase ?? [error.message], remedies };
}

addEventListener("message", ({ data }: MessageEvent<Request>) =>
  answer(data).then(
    (value) => postMessage({ value }),
    (error: unknown) => postMessage({ failure: failureOf(error) }),
  ),
);
