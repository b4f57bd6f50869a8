// The engine that sdipy runs. It reads a line of JSON and the data's numbers, and writes a line of JSON and any report.
import { PYTHON, respond } from "@sdi/bridge";

declare const SDI_VERSION: string;

const chunks: Buffer[] = [];
process.stdin.on("data", (chunk: Buffer) => chunks.push(chunk));
process.stdin.on("end", async () => {
  const input = Buffer.concat(chunks.splice(0));
  const end = input.indexOf("\n");
  // The copy starts at a multiple of eight bytes, as an array of numbers must.
  const numbers = new Float64Array(new Uint8Array(input.subarray(end + 1)).buffer);
  const { json, content = "" } = await respond(input.toString("utf8", 0, end), numbers, PYTHON, SDI_VERSION);
  process.stdout.write(`${json}\n`);
  process.stdout.write(content);
});
