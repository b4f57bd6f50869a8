import { SdiError } from "@sdi/core";
import { checkSize } from "../size-limits.js";
import { concatenate } from "./concatenate.js";

/** Output beyond this is first only counted, so that a small file that unpacks to a huge one never fills the memory. */
const KEPT = 2 ** 26;
const PIECE = 2 ** 14;

/** Gets each piece of the output with its position, which starts again from 0 if the unpacking does. */
export type Watch = (part: Uint8Array, at: number) => void;

/** Unpacks gzip with the platform's decoder, which also verifies the checksum. `watch` may refuse the output early. */
export async function gunzip(bytes: Uint8Array, watch?: Watch): Promise<Uint8Array> {
  try {
    return await unpackMembers([bytes], watch);
  } catch (error) {
    if (error instanceof SdiError && error.code === "too-large") throw error;
    // Files that were joined with cat have several members, and a browser's decoder refuses all but the first.
    const members = await splitMembers(bytes);
    if (members.length === 1) throw error;
    return unpackMembers(members, watch);
  }
}

async function unpackMembers(members: readonly Uint8Array[], watch?: Watch): Promise<Uint8Array> {
  const inflateAll = async (take: Watch): Promise<number> => {
    let size = 0;
    for (const member of members) size += await inflate(member, (part, at) => take(part, size + at));
    return size;
  };
  const parts: Uint8Array[] = [];
  const size = await inflateAll((part, at) => {
    checkSize("bytes", at + part.length);
    watch?.(part, at);
    if (at < KEPT) parts.push(part);
    else parts.length = 0;
  });
  if (size <= KEPT) return concatenate(parts);
  const whole = new Uint8Array(size);
  await inflateAll((part, at) => whole.set(part, at));
  return whole;
}

/** Only unpacking shows where a member ends. fflate tells, but checks no checksums, so its output is not kept. */
async function splitMembers(bytes: Uint8Array): Promise<Uint8Array[]> {
  const { Gunzip } = await import("fflate");
  const starts = [0];
  let size = 0;
  const decoder = new Gunzip((part) => {
    size += part.length;
    checkSize("bytes", size);
  });
  decoder.onmember = (start) => starts.push(start);
  try {
    for (let at = 0; at < bytes.length; at += PIECE) decoder.push(bytes.subarray(at, at + PIECE));
  } catch (error) {
    // Damage is reported when the members are unpacked.
    if (error instanceof SdiError) throw error;
  }
  return starts.map((start, i) => bytes.subarray(start, starts[i + 1]));
}

/** Unpacks one member, and gives its size. */
export async function inflate(bytes: Uint8Array, take: Watch): Promise<number> {
  const { readable, writable } = new DecompressionStream("gzip");
  const reader = readable.getReader();
  // A fault in writing reaches the reader too.
  feed(writable.getWriter(), bytes).catch(() => {});
  let size = 0;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      take(next.value, size);
      size += next.value.length;
    }
    return size;
  } catch (error) {
    await reader.cancel().catch(() => {});
    throw error instanceof SdiError
      ? error
      : new SdiError("unreadable-file", "the compressed data are damaged or cut off");
  }
}

async function feed(writer: WritableStreamDefaultWriter<BufferSource>, bytes: Uint8Array): Promise<void> {
  for (let at = 0; at < bytes.length; at += PIECE) await writer.write(bytes.slice(at, at + PIECE));
  await writer.close();
}
