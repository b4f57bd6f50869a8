import { once } from "node:events";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { compare } from "@sdi/inference";
import { qlike } from "@sdi/scores";
import { expect, it } from "vitest";

const data = (n) => {
  const x = Array.from({ length: n }, (_, t) => 2 + Math.sin(t));
  return { outcome: x.map((value, t) => value + Math.cos(t * t) / 2), forecasts: { x } };
};

it("takes groups from the last back to the main thread's, and passes over one that fails", async () => {
  const tasks = [20, 30, 40, 3, 50].map((n) => ({
    call: { of: "forecasts", data: data(n), options: {} },
    score: "qlike",
  }));
  const positions = new Int32Array(new SharedArrayBuffer(8));
  positions.set([1, tasks.length]);
  const { port1, port2: port } = new MessageChannel();
  const options = { workerData: { tasks, positions, port }, transferList: [port] };
  await once(new Worker(new URL("../dist/group-worker.js", import.meta.url), options), "exit");
  expect([1, 2, 3].map(() => receiveMessageOnPort(port1)?.message)).toEqual([
    { group: 4, result: compare(data(50), { score: qlike() }) },
    { group: 2, result: compare(data(40), { score: qlike() }) },
    undefined,
  ]);
});
