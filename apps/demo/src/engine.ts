import type { Answers, Progress, Reply, Request } from "./messages.js";

interface Job {
  readonly request: Request;
  settle(reply: Reply<never>): void;
}

/** How long, in milliseconds, a job that nobody wants any more may hold up the next one. */
const PATIENCE = 400;

/** Runs one job at a time in a Web Worker. Only the latest is answered: the promise of any earlier one never settles. */
export class Engine {
  readonly #script: string;
  readonly #onProgress: (progress: Progress) => void;
  #worker: Worker | undefined;
  #running: Job | undefined;
  #latest: Job | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(code: string, onProgress: (progress: Progress) => void) {
    this.#script = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
    this.#onProgress = onProgress;
  }

  ask<Kind extends Request["kind"]>(request: Request & { readonly kind: Kind }): Promise<Reply<Answers[Kind]>> {
    return new Promise((settle) => {
      this.#latest = { request, settle };
      if (!this.#running) this.#advance();
      else this.#timer ??= setTimeout(() => this.stop(), PATIENCE);
    });
  }

  /** Ends the running job at once. The worker keeps nothing that the next one cannot make again. */
  stop(message = "stopped"): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#finish({ failure: { code: "stopped", phrase: [message], remedies: [] } });
  }

  #advance(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#running = this.#latest;
    if (!this.#running) return;
    this.#worker ??= this.#spawn();
    this.#worker.postMessage(this.#running.request);
  }

  #finish(reply: Reply<never>): void {
    if (this.#running === this.#latest) {
      this.#latest?.settle(reply);
      this.#latest = undefined;
    }
    this.#advance();
  }

  #spawn(): Worker {
    const worker = new Worker(this.#script);
    worker.onmessage = ({ data }: MessageEvent<Reply<never> | Progress>): void => {
      if (worker !== this.#worker) return;
      if ("step" in data) this.#onProgress(data);
      else this.#finish(data);
    };
    worker.onerror = (): void => this.stop("the browser stopped the computation, perhaps for lack of memory");
    return worker;
  }
}
