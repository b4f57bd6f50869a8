/** A block holds this many columns of the length that first needs it, within these numbers of values. */
const [COLUMNS_IN_BLOCK, SMALLEST_BLOCK, LARGEST_BLOCK] = [8, 2048, 32_768];

/**
 * Memory for working columns. Asking the system for a short column costs more than the passes over it, so columns are cut
 * from larger blocks, and are lent again once the work that used them is done. The memory lasts as long as the workspace.
 *
 * @example
 * const workspace = new Workspace();
 * for (const sample of samples) compare(sample, { workspace });
 */
export class Workspace {
  readonly #blocks: ArrayBuffer[] = [];
  /** The columns last lent, in order, each with the block that it is in. Repeated work asks for the same ones again. */
  readonly #lent: { readonly column: Float64Array; readonly block: number }[] = [];
  #count = 0;
  #block = 0;
  #offset = 0;

  /** A column that may hold anything. If it is asked for inside `lend`, it must not be used after that call. */
  column(length: number): Float64Array {
    const bytes = 8 * length;
    while (this.#offset + bytes > (this.#blocks[this.#block] ?? this.#addBlock(length)).byteLength) {
      this.#block++;
      this.#offset = 0;
    }
    let last = this.#lent[this.#count];
    if (last?.block !== this.#block || last.column.byteOffset !== this.#offset || last.column.length !== length) {
      last = { column: new Float64Array(this.#blocks[this.#block], this.#offset, length), block: this.#block };
      this.#lent[this.#count] = last;
    }
    this.#count++;
    this.#offset += bytes;
    return last.column;
  }

  /** Does the work, and takes back the columns that it asked for. */
  lend<Result>(work: () => Result): Result {
    const [count, block, offset] = [this.#count, this.#block, this.#offset];
    try {
      return work();
    } finally {
      [this.#count, this.#block, this.#offset] = [count, block, offset];
    }
  }

  #addBlock(length: number): ArrayBuffer {
    const size = Math.max(length, SMALLEST_BLOCK, Math.min(COLUMNS_IN_BLOCK * length, LARGEST_BLOCK));
    this.#blocks.push(new ArrayBuffer(8 * size));
    return this.#blocks[this.#block];
  }
}

/** A column from the workspace, which may hold anything, or else a new one. */
export function columnFrom(workspace: Workspace | undefined, length: number): Float64Array {
  return workspace ? workspace.column(length) : new Float64Array(length);
}
