import type { Answers, Job, Progress, Reply } from "./messages.js";

interface Queued {
  readonly job: Job;
  /** Absent once a later job has replaced this one. */
  settle?: (reply: Reply<never>) => void;
}

/** How long, in milliseconds, a job that has been replaced may hold up the next one. */
const PATIENCE = 400;

/**
 * Runs jobs in a Web Worker, one at a time and in order. Every download is answered. Any other job is replaced by the
 * next that is not a download, and its promise then never settles.
 */
export class Engine {
  readonly #script: string;
  readonly #onProgress: (progress: Progress) => void;
  #worker: Worker | undefined;
  #running: Queued | undefined;
  #waiting: Queued[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(code: string, onProgress: (progress: Progress) => void) {
    this.#script = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
    this.#onProgress = onProgress;
  }

  ask<Kind extends Job["kind"]>(job: Job & { readonly kind: Kind }): Promise<Reply<Answers[Kind]>> {
    if (job.kind !== "download") this.forget();
    return new Promise((settle) => {
      this.#waiting.push({ job, settle });
      if (!this.#running) this.#advance();
    });
  }

  /** Gives up every job but the downloads. */
  forget(): void {
    this.#waiting = this.#waiting.filter(({ job }) => job.kind === "download");
    if (!this.#running || this.#running.job.kind === "download") return;
    this.#running.settle = undefined;
    this.#timer ??= setTimeout(() => this.#abort(), PATIENCE);
  }

  /** Ends the running job at once, and those that wait. */
  stop(): void {
    for (const { settle } of this.#waiting.splice(0)) settle?.(stopped());
    this.#abort();
  }

  /** Ends the running job. The worker keeps nothing that the next one cannot make again. */
  #abort(cause?: string): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#finish(stopped(cause));
  }

  #finish(reply: Reply<never>): void {
    this.#running?.settle?.(reply);
    this.#advance();
  }

  #advance(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#running = this.#waiting.shift();
    if (!this.#running) return;
    this.#worker ??= this.#spawn();
    this.#worker.postMessage(this.#running.job);
  }

  #spawn(): Worker {
    const worker = new Worker(this.#script);
    worker.onmessage = ({ data }: MessageEvent<Reply<never> | Progress>): void => {
      if (worker !== this.#worker) return;
      if ("step" in data) this.#onProgress(data);
      else this.#finish(data);
    };
    worker.onerror = (): void => this.#abort("the browser stopped the computation, perhaps for lack of memory");
    return worker;
  }
}

function stopped(message = "stopped"): Reply<never> {
  return { failure: { code: "stopped", message } };
}
