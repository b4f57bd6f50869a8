import { checkSize } from "../size-limits.js";
import { concatenate } from "./concatenate.js";
import { delimiterOf } from "./delimited.js";
import type { Watch } from "./gzip.js";
import { detectFormat, looksLikeJson } from "./signature.js";

const [LF, CR, SPACE, QUOTE] = [10, 13, 32, 34];
/** Text shorter than this takes little memory to refuse, so it is left to its reader to count. */
const UNCOUNTED = 2 ** 26;

/**
 * Counts the rows and cells of a very long text as its pieces come, and refuses it at a limit without holding it.
 * The count is never too high, and leaves out what the reader counts better: other formats, and text in UTF-16.
 */
export function textMeter(): Watch {
  let opening: Uint8Array[] = [];
  let count: ((part: Uint8Array) => void) | undefined;
  return (part, at) => {
    if (at === 0) [opening, count] = [[], undefined];
    if (count) return count(part);
    opening.push(part);
    if (at + part.length < UNCOUNTED) return;
    count = counterFor(concatenate(opening.slice(0, 16).map((piece) => piece.subarray(0, 2 ** 18))));
    for (const piece of opening.splice(0)) count(piece);
  };
}

function counterFor(opening: Uint8Array): (part: Uint8Array) => void {
  let [size, rows, cells] = [0, 0, 0];
  if (detectFormat(opening) !== "text" || opening.subarray(0, 1024).includes(0)) return () => {};
  if (looksLikeJson(opening)) {
    return (part) => {
      size += part.length;
      checkSize("bytes in one document", size);
    };
  }
  const delimiter = delimiterOf(opening).charCodeAt(0);
  const state = { isQuoted: false, previous: LF };
  return (part) => {
    let { isQuoted, previous } = state;
    for (let i = 0; i < part.length; i++) {
      const byte = part[i];
      if (byte === QUOTE) isQuoted = !isQuoted;
      else if (isQuoted) continue;
      // A run of spaces is one delimiter, and a blank line is no row.
      else if (byte === delimiter) cells += Number(byte !== SPACE || previous > SPACE);
      else if ((byte === LF || byte === CR) && previous > SPACE) rows++;
      previous = byte;
    }
    Object.assign(state, { isQuoted, previous });
    checkSize("rows", rows);
    checkSize("cells of text", cells + rows);
  };
}
