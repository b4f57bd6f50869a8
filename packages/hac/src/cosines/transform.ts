import { inverseTransform, transform, transformSize } from "../fourier.js";

// Λⱼ is the real part of a sum of uₜ exp(−iπj(t + ½)/T). As 2jt = j² + t² − (j − t)², that sum is a convolution of
// the series times a chirp, exp(−iπt²/2T), with the opposite chirp (Bluestein 1970), whatever T is. A long series goes
// through in blocks a few times as long as the number of cosines, so the work is O(T log count) and stays in the cache.
// The tests have the plain sum.

/** The first `count` cosine averages of series of one length: Λⱼ = √(2/T) Σₜ uₜ cos(πj(t − ½)/T), t and j from 1. */
export interface CosineTransform {
  readonly count: number;
  /** Λ₁, Λ₂, … They do not depend on `centre`, which only keeps a high level from costing digits. */
  of(values: Float64Array, centre: number): Float64Array;
}

export function cosineTransform(length: number, count: number): CosineTransform {
  const size = transformSize(Math.min(length + count - 1, 8 * count));
  const block = Math.min(length, size - count + 1);
  /** exp(iπ turn(k)/2T) for each k. The turns are whole numbers, so whole circles come off exactly. */
  const phases = (points: number, turn: (k: number) => number, room = points): Float64Array => {
    const table = new Float64Array(2 * room);
    for (let k = 0; k < points; k++) {
      const angle = (Math.PI * (turn(k) % (4 * length))) / (2 * length);
      table[2 * k] = Math.cos(angle);
      table[2 * k + 1] = Math.sin(angle);
    }
    return table;
  };
  const chirp = phases(block, (t) => -t * t);
  const filter = transform(phases(block + count - 1, (m) => (m - block + 2) ** 2, size));
  const shifts = Array.from({ length: Math.ceil(length / block) }, (_, b) =>
    phases(count, (k) => -(k + 1) * (k + 2 + 2 * b * block)),
  );
  const scale = Math.sqrt(2 / length) / size;

  function of(values: Float64Array, centre: number): Float64Array {
    const cosines = new Float64Array(count);
    const work = new Float64Array(2 * size);
    shifts.forEach((shift, b) => {
      load(values.subarray(b * block, (b + 1) * block), centre, chirp, work);
      multiplyComplex(transform(work), filter);
      inverseTransform(work);
      addRealParts(work.subarray(2 * (block - 1)), shift, scale, cosines);
    });
    return cosines;
  }
  return { count, of };
}

function load(values: Float64Array, centre: number, chirp: Float64Array, work: Float64Array): void {
  for (let t = 0; t < values.length; t++) {
    work[2 * t] = (values[t] - centre) * chirp[2 * t];
    work[2 * t + 1] = (values[t] - centre) * chirp[2 * t + 1];
  }
  work.fill(0, 2 * values.length);
}

function multiplyComplex(work: Float64Array, by: Float64Array): void {
  for (let k = 0; k < work.length; k += 2) {
    const re = work[k] * by[k] - work[k + 1] * by[k + 1];
    work[k + 1] = work[k] * by[k + 1] + work[k + 1] * by[k];
    work[k] = re;
  }
}

function addRealParts(sums: Float64Array, shift: Float64Array, scale: number, out: Float64Array): void {
  for (let j = 0; j < out.length; j++) {
    out[j] += scale * (sums[2 * j] * shift[2 * j] - sums[2 * j + 1] * shift[2 * j + 1]);
  }
}
