// Arrow describes its data in FlatBuffers, whose layout is in the format's Schema.fbs, Message.fbs and File.fbs.
// A bare number below is the place of a field there.
import { checkLimit, SdiError } from "@sdi/core";
import { concatenate } from "./concatenate.js";

/** The tags of the kinds of message, and of the one type of column that holds a list. */
const [SCHEMA, DICTIONARY, BATCH, UNION] = [1, 2, 3, 14];
/** The footer's two lists of messages, and the bytes in an entry of either. */
const [DICTIONARIES, BATCHES, BLOCK] = [2, 3, 24];
/** The bytes in which a batch gives a column's length and its number of nulls. */
const NODE = 16;
const BIG_ENDIAN = 1;

/**
 * Checks that each list in an Arrow file's description lies within the file. The decoder believes the length that a
 * list claims, so one changed byte could fill the memory.
 */
export function checkArrowLists(bytes: Uint8Array): void {
  if (isStream(bytes)) {
    for (let at = 0; at + 8 <= bytes.length; ) at = checkMessage(bytes, at);
    return;
  }
  const footer = footerOf(bytes);
  checkSchema(footer.table(1));
  footer.list(4);
  for (const start of [...startsOf(footer, DICTIONARIES), ...startsOf(footer, BATCHES)]) checkMessage(bytes, start);
}

/**
 * polars puts the dictionaries of labels last in a file, and the decoder looks for them only before the rows. So such
 * a file is laid down twice, and its footer is pointed at the rows of the second copy.
 */
export function withDictionariesFirst(bytes: Uint8Array): Uint8Array {
  if (isStream(bytes)) return bytes;
  const [firstBatch] = startsOf(footerOf(bytes), BATCHES);
  if (!startsOf(footerOf(bytes), DICTIONARIES).some((start) => start > firstBatch)) return bytes;
  const shift = bytes.length - (bytes.length % 8);
  const twice = concatenate([bytes.subarray(0, shift), bytes]);
  const footer = footerOf(twice);
  for (const block of footer.list(BATCHES, BLOCK)) {
    footer.view.setBigUint64(block, footer.view.getBigUint64(block, true) + BigInt(shift), true);
  }
  return twice;
}

function isStream(bytes: Uint8Array): boolean {
  return bytes[0] === 0xff;
}

/** A file ends with its footer, the footer's length in four bytes, and ARROW1. */
function footerOf(bytes: Uint8Array): FlatTable {
  const file = viewOf(bytes);
  return new FlatTable(file, bytes.length - 10 - file.getInt32(bytes.length - 10, true));
}

function startsOf(footer: FlatTable, list: number): number[] {
  return footer.list(list, BLOCK).map((block) => Number(footer.view.getBigUint64(block, true)));
}

/** Gives the position after the message, or the end of the file if it is the last. */
function checkMessage(bytes: Uint8Array, at: number): number {
  const file = viewOf(bytes);
  // Since version 0.15, the length comes after a mark.
  const start = at + (file.getInt32(at, true) === -1 ? 8 : 4);
  const length = file.getUint32(start - 4, true);
  if (length === 0) return bytes.length;
  const head = viewOf(bytes.subarray(start, start + length));
  const message = new FlatTable(head, 0);
  const [kind, content, body] = [message.tag(1), message.table(2), message.field(3)];
  if (kind === SCHEMA) checkSchema(content);
  const batch = kind === DICTIONARY ? content?.table(1) : kind === BATCH ? content : undefined;
  if (batch) checkBatch(batch, kind === DICTIONARY);
  message.list(4);
  const end = start + length + (body === undefined ? 0 : Number(head.getBigUint64(body, true)));
  if (!content || end > bytes.length) throw new Error("a message is empty, or runs past the end");
  return end;
}

function checkBatch(batch: FlatTable, isDictionary: boolean): void {
  const counts = (field: number, bytes: number): number[] =>
    batch.list(field, bytes).map((at) => Number(batch.view.getBigUint64(at, true)));
  // A dictionary is decoded whole, before the table's own rows are counted.
  for (const length of counts(1, NODE)) if (isDictionary) checkLimit("rows", length);
  const buffers = batch.list(2).length;
  if (counts(4, 8).some((own) => own > buffers)) throw new Error("a column of text claims more buffers than there are");
}

function checkSchema(schema: FlatTable | undefined): void {
  // The decoder would take every number with its bytes the wrong way round.
  if (schema?.tag(0) === BIG_ENDIAN)
    throw new SdiError("unreadable-file", "the Arrow file is big-endian, which is not read: save it as Parquet or CSV");
  schema?.list(2);
  const columns = schema?.tables(1) ?? [];
  // Nested columns join the list as it is walked. Damage could make one its own child.
  for (const column of columns) {
    if (columns.length > column.view.byteLength) throw new Error("its columns hold each other");
    if (column.tag(2) === UNION) column.table(3)?.list(1);
    column.list(6);
    columns.push(...column.tables(5));
  }
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** A record whose fields are found by number, through an index. Reading outside the view throws. */
class FlatTable {
  private readonly start: number;

  constructor(
    readonly view: DataView,
    pointer: number,
  ) {
    this.start = pointer + view.getInt32(pointer, true);
  }

  /** The position of a field, if the record has it. */
  field(number: number): number | undefined {
    const index = this.start - this.view.getInt32(this.start, true);
    const slot = 4 + 2 * number;
    const offset = slot < this.view.getInt16(index, true) ? this.view.getInt16(index + slot, true) : 0;
    return offset === 0 ? undefined : this.start + offset;
  }

  tag(number: number): number {
    const at = this.field(number);
    return at === undefined ? 0 : this.view.getUint8(at);
  }

  table(number: number): FlatTable | undefined {
    const at = this.field(number);
    return at === undefined ? undefined : new FlatTable(this.view, at);
  }

  /** The position of each item of a list. */
  list(number: number, itemBytes = 4): number[] {
    const at = this.field(number);
    if (at === undefined) return [];
    const first = at + this.view.getInt32(at, true) + 4;
    const length = this.view.getUint32(first - 4, true);
    if (first + length * itemBytes > this.view.byteLength) throw new Error("a list runs past its end");
    return Array.from({ length }, (_, i) => first + i * itemBytes);
  }

  tables(number: number): FlatTable[] {
    return this.list(number).map((at) => new FlatTable(this.view, at));
  }
}
