import { SdiError } from "@sdi/core";
import { checkSize } from "../size-limits.js";
import { concatenate } from "./concatenate.js";

/** Text is decoded in pieces, because a file may be longer than the longest string. */
const PIECE = 2 ** 24;

/** The text in UTF-8 with no byte-order mark, from UTF-8, UTF-16 or Windows-1252. */
export function toUtf8(bytes: Uint8Array): Uint8Array {
  const wide = utf16Kind(bytes);
  let text = bytes;
  if (wide) text = transcode(bytes, decodeWith(wide));
  while (text[0] === 0xef && text[1] === 0xbb && text[2] === 0xbf) text = text.subarray(3);
  // DOS ends a text with Ctrl-Z.
  if (text.at(-1) === 0x1a) text = text.subarray(0, -1);
  if (text.includes(0)) {
    throw new SdiError("unreadable-file", "the file is damaged, or of a kind that is not read: it holds zero bytes");
  }
  return wide || isUtf8(text) ? text : transcode(text, decodeWindows1252);
}

/** Without a mark, UTF-16 shows in the zero half of each ASCII character. */
export function utf16Kind(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const length = Math.min(bytes.length, 1024);
  const zeros = [0, 0];
  for (let i = 0; i < length; i++) if (bytes[i] === 0) zeros[i % 2]++;
  if (zeros[1] > length / 4 && zeros[0] < length / 50) return "utf-16le";
  return zeros[0] > length / 4 && zeros[1] < length / 50 ? "utf-16be" : undefined;
}

function* pieces(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += PIECE) yield bytes.subarray(start, start + PIECE);
}

/** UTF-8 with a stray byte is still UTF-8, so the first characters beyond ASCII vote. */
function isUtf8(bytes: Uint8Array): boolean {
  let start = 0;
  while (start < bytes.length && bytes[start] < 0x80) start++;
  if (start === bytes.length) return true;
  const beyondAscii = new TextDecoder()
    .decode(bytes.subarray(start, start + 2 ** 20))
    .replace(/[^\u0080-\uffff]+/g, "");
  return 2 * beyondAscii.replaceAll("\ufffd", "").length > beyondAscii.length;
}

function decodeWith(encoding: string): (piece: Uint8Array) => string {
  const decoder = new TextDecoder(encoding);
  return (piece) => decoder.decode(piece, { stream: true });
}

/** Bytes 0x80 to 0x9f. Some releases of Node 20 decode Windows-1252 as Latin-1, which loses the euro sign. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decodeWindows1252(piece: Uint8Array): string {
  const text = new TextDecoder("windows-1252").decode(piece);
  return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_EXTRAS[character.charCodeAt(0) - 0x80]);
}

function transcode(bytes: Uint8Array, decode: (piece: Uint8Array) => string): Uint8Array {
  const encoder = new TextEncoder();
  const parts: Uint8Array[] = [];
  let size = 0;
  for (const piece of pieces(bytes)) {
    const part = encoder.encode(decode(piece));
    size += part.length;
    checkSize("bytes", size);
    parts.push(part);
  }
  return concatenate(parts);
}
