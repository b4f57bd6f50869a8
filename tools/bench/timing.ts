export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function timeOnce(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Milliseconds a call: the median of seven batches of at least 100 ms, after three more to warm up. */
export function time(work: () => unknown): number {
  const batches = Array.from({ length: 10 }, () => {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < 100; calls++) work();
    return (performance.now() - start) / calls;
  });
  return median(batches.slice(3));
}

export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}
