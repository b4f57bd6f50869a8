import { checkLimit, limits } from "@sdi/core";
import { DEEPEST } from "./json-parser.js";

const [QUOTE, COMMA, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'",\\[]{}'].map((character) =>
  character.charCodeAt(0),
);

/**
 * Refuses JSON with a list, an object or a run of lines past the limit on rows. It counts in the bytes, since the
 * rows up to the limit may be enough to fill the memory.
 */
export function checkJsonSize(utf8: Uint8Array): void {
  // An item takes two bytes at least.
  if (utf8.length < 2 * limits.rows) return;
  const outer: number[] = [];
  // The items of the open list or object, less the first.
  let items = 0;
  // The first item is a row too, unless the items are lists: then it may be the header.
  let first = 1;
  for (let at = 0; at < utf8.length && outer.length <= DEEPEST + 2; at++) {
    const byte = utf8[at];
    if (byte === QUOTE) {
      for (at++; at < utf8.length && utf8[at] !== QUOTE; at++) if (utf8[at] === BACKSLASH) at++;
    } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      // JSON Lines has no commas between its rows.
      outer.push(outer.length === 0 ? items + 1 : items);
      items = 0;
      first = 1;
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
      checkLimit("rows", items + first);
      items = outer.pop() ?? 0;
      first = Number(byte === CLOSE_OBJECT);
    } else if (byte === COMMA && outer.length > 0) items++;
  }
  // Lines were counted whole. Lists are still open if the file is cut off.
  for (const count of [items + first - 1, ...outer]) checkLimit("rows", count);
}
