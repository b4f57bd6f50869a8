// Fresh memory costs more than a pass over it: the system must map and zero it, and the collector must free it.
// So a computation that returns no column cuts its columns from one kept buffer, which stays warm in the cache.

/** 32 MiB, of which the system maps only the part in use. Columns that do not fit are allocated as usual. */
const CAPACITY = 1 << 22;

let buffer: ArrayBuffer | undefined;
let used = 0;
let depth = 0;

/** A column of zeros. Inside `withScratch` it lasts until that call returns, and otherwise for good. */
export function allocate(length: number): Float64Array {
  if (depth === 0 || used + length > CAPACITY) return new Float64Array(length);
  buffer ??= new ArrayBuffer(8 * CAPACITY);
  const column = new Float64Array(buffer, 8 * used, length);
  used += length;
  return column.fill(0);
}

/** Runs `work`, and then reuses the memory of every column that it allocated. None of them may outlive the call. */
export function withScratch<Result>(work: () => Result): Result {
  const mark = used;
  depth++;
  try {
    return work();
  } finally {
    depth--;
    used = mark;
  }
}
