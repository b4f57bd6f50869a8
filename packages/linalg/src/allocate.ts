const SLAB_LENGTH = 1 << 15;

let slab = new ArrayBuffer(0);
let used = SLAB_LENGTH;

/**
 * A column of zeros for intermediate work.
 *
 * Making an `ArrayBuffer` costs more than a pass over a short column, so short columns are cut from a shared slab,
 * as Node's `Buffer` does. No part of a slab is handed out twice. Use `slice()` before transferring one to a worker.
 */
export function allocate(length: number): Float64Array {
  if (length > SLAB_LENGTH / 4) return new Float64Array(length);
  if (used + length > SLAB_LENGTH || slab.byteLength === 0) {
    slab = new ArrayBuffer(8 * SLAB_LENGTH);
    used = 0;
  }
  used += length;
  return new Float64Array(slab, 8 * (used - length), length);
}
