// A covariance is a sum over frequencies, so their order is free, and the transform can be simpler and faster than a
// general FFT. A column of n ≤ M values is read as a polynomial and evaluated at the M roots of z^M = i. With their
// conjugates those are 2M evenly spaced frequencies: enough that no lag wraps around, from a transform of size M.
//
// The evaluation splits a remainder modulo z^L − c into four, modulo z^(L/4) − r·i^q with r⁴ = c. The blocks form a
// tree in which node m has the children 4m + 1 + q, and r depends on the node alone, so one table serves every size.

/** cos and sin of the angle of r, for each node. It only grows. */
let roots = new Float64Array(0);

function growRoots(size: number): void {
  // A tree with four children to a node has a third as many nodes as leaves, or two thirds if its last step is in two.
  const nodes = Math.ceil((Math.clz32(size) % 2 === 1 ? size : 2 * size) / 3);
  if (roots.length >= 2 * nodes) return;
  const angles = new Float64Array(nodes);
  roots = new Float64Array(2 * nodes);
  for (let node = 0; node < nodes; node++) {
    angles[node] = (node === 0 ? Math.PI / 2 : angles[(node - 1) >> 2] + (((node - 1) & 3) * Math.PI) / 2) / 4;
    roots[2 * node] = Math.cos(angles[node]);
    roots[2 * node + 1] = Math.sin(angles[node]);
  }
}

/** The least power of two, from 2 on, that is at least `length`. */
export function transformSize(length: number): number {
  return 1 << (32 - Math.clz32(Math.max(length, 2) - 1));
}

/** The transform of `values` less `centre`: M complex numbers, as real and imaginary parts in turn, written to `data`. */
export function fourier(
  values: Float64Array,
  centre: number,
  data: Float64Array = new Float64Array(2 * transformSize(values.length)),
): Float64Array {
  growRoots(data.length / 2);
  if (data.length < 8) {
    data.set([values[0] - centre, 0, values.length > 1 ? values[1] - centre : 0, 0]);
    return transform(data);
  }
  splitRealInFour(values, centre, data);
  return transform(data, data.length >> 2, 1);
}

/** Evaluates a polynomial of M complex coefficients at the M roots, in place. It can start from a later step. */
export function transform(data: Float64Array, from = data.length, fromNode = 0): Float64Array {
  growRoots(data.length / 2);
  let [block, firstNode] = [from, fromNode];
  for (; block >= 8; block >>= 2) {
    splitInFour(data, block, firstNode);
    firstNode = 4 * firstNode + 1;
  }
  if (block === 4) splitInTwo(data, firstNode);
  return data;
}

/** Undoes `transform` in place, but for a factor of M. Its steps are those of `transform`, backwards. */
export function inverseTransform(data: Float64Array, block = data.length, firstNode = 0): void {
  growRoots(data.length / 2);
  if (block === 4) joinTwo(data, firstNode);
  if (block < 8) return;
  inverseTransform(data, block >> 2, 4 * firstNode + 1);
  joinFour(data, block, firstNode);
}

/** The first step, straight from real values, which take half the products. They fill over half of the M places. */
function splitRealInFour(values: Float64Array, centre: number, data: Float64Array): void {
  const [c1, s1, half] = [roots[0], roots[1], Math.SQRT1_2];
  const [n, quarter] = [values.length, data.length >> 3];
  for (let t = 0; t < quarter; t++) {
    const a = values[t] - centre;
    const b = values[t + quarter] - centre;
    const c = t + 2 * quarter < n ? (values[t + 2 * quarter] - centre) * half : 0;
    const d = t + 3 * quarter < n ? values[t + 3 * quarter] - centre : 0;
    // The root is at π/8, so its square is √½ (1 + i), and its cube has the cosine and the sine changed over.
    const sumRe = b * c1 + d * s1;
    const sumIm = b * s1 + d * c1;
    const gapRe = b * c1 - d * s1;
    const gapIm = b * s1 - d * c1;
    data[2 * t] = a + c + sumRe;
    data[2 * t + 1] = c + sumIm;
    data[2 * (t + quarter)] = a - c - gapIm;
    data[2 * (t + quarter) + 1] = gapRe - c;
    data[2 * (t + 2 * quarter)] = a + c - sumRe;
    data[2 * (t + 2 * quarter) + 1] = c - sumIm;
    data[2 * (t + 3 * quarter)] = a - c + gapIm;
    data[2 * (t + 3 * quarter) + 1] = -c - gapRe;
  }
}

function splitInFour(data: Float64Array, block: number, firstNode: number): void {
  const table = roots;
  const quarter = block >> 2;
  for (let start = 0, at = 2 * firstNode; start < data.length; start += block, at += 2) {
    const c1 = table[at];
    const s1 = table[at + 1];
    const c2 = c1 * c1 - s1 * s1;
    const s2 = 2 * c1 * s1;
    const c3 = c2 * c1 - s2 * s1;
    const s3 = c2 * s1 + s2 * c1;
    for (let a = start; a < start + quarter; a += 2) {
      const b = a + quarter;
      const c = b + quarter;
      const d = c + quarter;
      const aRe = data[a];
      const aIm = data[a + 1];
      const bRe = data[b] * c1 - data[b + 1] * s1;
      const bIm = data[b] * s1 + data[b + 1] * c1;
      const cRe = data[c] * c2 - data[c + 1] * s2;
      const cIm = data[c] * s2 + data[c + 1] * c2;
      const dRe = data[d] * c3 - data[d + 1] * s3;
      const dIm = data[d] * s3 + data[d + 1] * c3;
      data[a] = aRe + cRe + (bRe + dRe);
      data[a + 1] = aIm + cIm + (bIm + dIm);
      data[b] = aRe - cRe - (bIm - dIm);
      data[b + 1] = aIm - cIm + (bRe - dRe);
      data[c] = aRe + cRe - (bRe + dRe);
      data[c + 1] = aIm + cIm - (bIm + dIm);
      data[d] = aRe - cRe + (bIm - dIm);
      data[d + 1] = aIm - cIm - (bRe - dRe);
    }
  }
}

/** The last step where M is not a power of four: z² − c has the roots ±r². */
function splitInTwo(data: Float64Array, firstNode: number): void {
  const table = roots;
  for (let a = 0, at = 2 * firstNode; a < data.length; a += 4, at += 2) {
    const cos = table[at] * table[at] - table[at + 1] * table[at + 1];
    const sin = 2 * table[at] * table[at + 1];
    const re = data[a + 2] * cos - data[a + 3] * sin;
    const im = data[a + 2] * sin + data[a + 3] * cos;
    data[a + 2] = data[a] - re;
    data[a + 3] = data[a + 1] - im;
    data[a] += re;
    data[a + 1] += im;
  }
}

function joinFour(data: Float64Array, block: number, firstNode: number): void {
  const table = roots;
  const quarter = block >> 2;
  for (let start = 0, at = 2 * firstNode; start < data.length; start += block, at += 2) {
    const c1 = table[at];
    const s1 = table[at + 1];
    const c2 = c1 * c1 - s1 * s1;
    const s2 = 2 * c1 * s1;
    const c3 = c2 * c1 - s2 * s1;
    const s3 = c2 * s1 + s2 * c1;
    for (let a = start; a < start + quarter; a += 2) {
      const b = a + quarter;
      const c = b + quarter;
      const d = c + quarter;
      const evenRe = data[a] + data[c];
      const evenIm = data[a + 1] + data[c + 1];
      const oddRe = data[b] + data[d];
      const oddIm = data[b + 1] + data[d + 1];
      const bRe = data[a] - data[c] + (data[b + 1] - data[d + 1]);
      const bIm = data[a + 1] - data[c + 1] - (data[b] - data[d]);
      const dRe = data[a] - data[c] - (data[b + 1] - data[d + 1]);
      const dIm = data[a + 1] - data[c + 1] + (data[b] - data[d]);
      data[a] = evenRe + oddRe;
      data[a + 1] = evenIm + oddIm;
      data[b] = bRe * c1 + bIm * s1;
      data[b + 1] = bIm * c1 - bRe * s1;
      data[c] = (evenRe - oddRe) * c2 + (evenIm - oddIm) * s2;
      data[c + 1] = (evenIm - oddIm) * c2 - (evenRe - oddRe) * s2;
      data[d] = dRe * c3 + dIm * s3;
      data[d + 1] = dIm * c3 - dRe * s3;
    }
  }
}

function joinTwo(data: Float64Array, firstNode: number): void {
  const table = roots;
  for (let a = 0, at = 2 * firstNode; a < data.length; a += 4, at += 2) {
    const cos = table[at] * table[at] - table[at + 1] * table[at + 1];
    const sin = 2 * table[at] * table[at + 1];
    const re = data[a] - data[a + 2];
    const im = data[a + 1] - data[a + 3];
    data[a] += data[a + 2];
    data[a + 1] += data[a + 3];
    data[a + 2] = re * cos + im * sin;
    data[a + 3] = im * cos - re * sin;
  }
}
