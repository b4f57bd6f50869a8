// The engine that sdir loads into R's V8, where its exports are the global `sdi`.
import { R, respond as respondIn } from "@sdi/bridge";

declare const SDI_VERSION: string;

export function respond(message: string, bytes: Uint8Array): ReturnType<typeof respondIn> {
  return respondIn(message, new Float64Array(bytes.buffer, bytes.byteOffset, bytes.length / 8), R, SDI_VERSION);
}
