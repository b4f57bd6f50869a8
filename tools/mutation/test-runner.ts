import { once } from "node:events";
import { Worker } from "node:worker_threads";

/** Edited sources by their path. */
export type Edits = Readonly<Record<string, string>>;

export interface TestPlace {
  readonly file: string;
  /** Among the tests of that file. */
  readonly index: number;
}

export interface Request extends TestPlace {
  /** Load every module afresh, with these edits. Without them, the modules of the last test stay. */
  readonly edits?: Edits;
  /** The size of `reached` in the reply. */
  readonly probes: number;
}

export interface Reply {
  readonly failure: string | null;
  /** The number of tests in the file. */
  readonly count: number;
  readonly reached: Uint8Array;
}

export const ENDLESS = "it does not end";

/** Seconds for which this process has computed. Unlike the clock, they do not pass while other programs run. */
const processorTime = (): number => process.cpuUsage().user / 1e6;

/** Runs tests one at a time in a thread, which it replaces when a test does not end. */
export class TestRunner {
  #worker: Worker | undefined;
  #loaded: Edits | undefined;

  async run(
    edits: Edits,
    { file, index }: TestPlace,
    { fresh = false, probes = 0, limit = Number.POSITIVE_INFINITY },
  ): Promise<Reply & { seconds: number }> {
    const worker = this.#worker ?? (await this.#start());
    const start = processorTime();
    const request: Request = { edits: fresh || edits !== this.#loaded ? edits : undefined, file, index, probes };
    this.#loaded = edits;
    worker.postMessage(request);
    const overdue = new AbortController();
    const watch = setInterval(() => processorTime() - start > limit && overdue.abort(), 100);
    try {
      const [reply] = await once(worker, "message", overdue);
      return { ...reply, seconds: processorTime() - start };
    } catch (error) {
      await this.close();
      if (!overdue.signal.aborted && Object(error).code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
      return { failure: ENDLESS, count: 0, reached: new Uint8Array(), seconds: limit };
    } finally {
      clearInterval(watch);
    }
  }

  async #start(): Promise<Worker> {
    const resourceLimits = { maxOldGenerationSizeMb: 512 };
    this.#worker = new Worker(new URL("worker.js", import.meta.url), { execArgv: [], resourceLimits });
    await once(this.#worker, "message");
    return this.#worker;
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
    [this.#worker, this.#loaded] = [undefined, undefined];
  }
}
