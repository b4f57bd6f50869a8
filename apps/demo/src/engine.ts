import type { Choices, View } from "./choices.js";
import type { Analysis, Description, Reply, Source, Task } from "./messages.js";

interface Job {
  readonly task: Task;
  settle(reply: Reply<never>): void;
}

/** How long, in milliseconds, a task that nobody wants any more may hold up the next one. */
const patience = 400;

/** Runs one task at a time in a Web Worker. Only the latest is answered: the promise of any earlier one never settles. */
export class Engine {
  #worker: Worker | undefined;
  #running: Job | undefined;
  #latest: Job | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  describe(source: Source): Promise<Reply<Description>> {
    return this.#submit({ kind: "describe", source });
  }

  analyse(source: Source, choices: Choices, view: View): Promise<Reply<Analysis>> {
    return this.#submit({ kind: view, source, choices });
  }

  #submit(task: Task): Promise<Reply<never>> {
    return new Promise((settle) => {
      this.#latest = { task, settle };
      if (!this.#running) this.#advance();
      else this.#timer ??= setTimeout(() => this.#abandon("the task was stopped"), patience);
    });
  }

  #advance(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#running = this.#latest;
    if (!this.#running) return;
    this.#worker ??= this.#spawn();
    this.#worker.postMessage(this.#running.task);
  }

  #finish(reply: Reply<never>): void {
    if (this.#running === this.#latest) {
      this.#latest?.settle(reply);
      this.#latest = undefined;
    }
    this.#advance();
  }

  #abandon(message: string): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#finish({ failure: { code: "unexpected", message } });
  }

  #spawn(): Worker {
    const worker = new Worker(URL.createObjectURL(new Blob([document.getElementById("worker")?.textContent ?? ""])));
    worker.onmessage = ({ data }): void => {
      if (worker === this.#worker) this.#finish(data);
    };
    worker.onerror = (): void => this.#abandon("the browser stopped the computation: reload the page and try again");
    return worker;
  }
}
