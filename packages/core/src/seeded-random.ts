import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import { checkInteger } from "./check-option.js";

export interface Random {
  /** Uniform on [0, 1). */
  uniform(): number;
  /** Standard normal. */
  normal(): number;
}

/**
 * A stream of random numbers that depends on `seed` and `stream` alone. Give each independent part of a simulation
 * a stream name of its own, and the result no longer depends on the order in which the parts run.
 */
export function seededRandom(seed: number, stream = ""): Random {
  const key = `${checkInteger("seed", seed, 0)}:${stream}`;
  const generator = xoroshiro128plusFromState([1, 2, 3, 4].map((word) => hash(key, word)));
  const uniform = (): number => uniformFloat64(generator);
  // Marsaglia's polar method gives two at a time.
  const spare = new Float64Array(1);
  let hasSpare = false;
  function normal(): number {
    hasSpare = !hasSpare;
    if (!hasSpare) return spare[0];
    for (;;) {
      const u = 2 * uniform() - 1;
      const v = 2 * uniform() - 1;
      const radius = u * u + v * v;
      if (radius >= 1 || radius === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(radius)) / radius);
      spare[0] = v * scale;
      return u * scale;
    }
  }
  return { uniform, normal };
}

/** Mixes the key into 32 bits. The generator's own seeding would give neighbouring seeds related streams. */
function hash(key: string, salt: number): number {
  let state = Math.imul(salt, 0x9e3779b9);
  for (let i = 0; i < key.length; i++) {
    state ^= key.charCodeAt(i);
    state = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35);
    state ^= state >>> 16;
  }
  return state;
}
