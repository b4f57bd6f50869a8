import { createReadStream, readFileSync, statSync } from "node:fs";
import { checkLimit, SdiError } from "@sdi/core";
import { fileError } from "./failure.js";

/** The bytes of a file, or of standard input for "-". Input past the limit is refused before it is held in memory. */
export async function readInput(file: string): Promise<Uint8Array> {
  try {
    if (file === "-") return await readStream(process.stdin);
    const stats = statSync(file);
    if (!stats.isFile()) return await readStream(createReadStream(file));
    checkLimit("bytes", stats.size);
    return readFileSync(file);
  } catch (error) {
    throw error instanceof SdiError ? error : fileError("read", file, error);
  }
}

async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkLimit("bytes", size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
