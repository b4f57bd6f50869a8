import type { Random } from "@sdi/core";
import type { CosineMethod, PreparedSeries } from "@sdi/hac";
import { addScaled, dot, symmetric } from "@sdi/linalg";
import type { NullDraws } from "./elimination.js";

/**
 * Under the null, a pair's difference gives ν + 1 nearly independent normals of one variance: √T times its mean, and
 * its first ν cosines. Every direction of that vector is as likely, so the draws project all the pairs' vectors on one
 * random direction each, and a pair's error is its vector's length. One ν serves all the pairs that `differ`.
 */
export function rotationDraws(
  series: readonly PreparedSeries[],
  resamples: number,
  method: CosineMethod,
  differ: (i: number, j: number, spread: number) => boolean,
  random: Random,
): NullDraws & { readonly count: number } {
  const cosines = series.map((one) => method.cosines(one));
  const { count } = method.choose(pooledPowers(cosines, differ));
  const root = Math.sqrt(series[0].values.length);
  const vectors = series.map(({ mean }, i) =>
    Float64Array.from({ length: count + 1 }, (_, j) => (j === 0 ? mean : cosines[i][j - 1] / root)),
  );

  const draws = series.map(() => new Float64Array(resamples));
  const direction = new Float64Array(count + 1);
  for (let b = 0; b < resamples; b++) {
    for (let j = 0; j <= count; j++) direction[j] = random.normal();
    const length = Math.sqrt(dot(direction, direction));
    for (let i = 0; i < vectors.length; i++) draws[i][b] = dot(direction, vectors[i]) / length;
  }
  const gap = new Float64Array(count + 1);
  const errors = symmetric(series.length, (i, j) => Math.sqrt(dot(addScaled(vectors[i], -1, vectors[j], gap), gap)));
  return { draws, errors, count };
}

/** The sum of the pairs' powers, each pair's divided by their total so that no pair outweighs the others. */
function pooledPowers(
  cosines: readonly Float64Array[],
  differ: (i: number, j: number, spread: number) => boolean,
): Float64Array {
  const powers = new Float64Array(cosines[0].length);
  const gap = new Float64Array(powers.length);
  for (let i = 0; i < cosines.length; i++) {
    for (let j = 0; j < i; j++) {
      const total = dot(addScaled(cosines[i], -1, cosines[j], gap), gap);
      if (!differ(i, j, Math.sqrt(total / gap.length))) continue;
      for (let k = 0; k < gap.length; k++) powers[k] += (gap[k] * gap[k]) / total;
    }
  }
  return powers;
}
