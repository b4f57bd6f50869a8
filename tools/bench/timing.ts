export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function timeOnce(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * Milliseconds a call, in the fastest of 25 batches of at least 100 ms. The first ones warm up the compiler, and other
 * work on the machine can only slow a batch.
 */
export function time(work: () => unknown): number {
  const batches = Array.from({ length: 25 }, () => {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < 100; calls++) work();
    return (performance.now() - start) / calls;
  });
  return Math.min(...batches);
}

export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}
