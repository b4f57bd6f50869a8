/** A growing list of positions or counts, at four bytes each. */
export class Offsets {
  private items: Uint32Array;
  length = 0;

  constructor(expected = 0) {
    this.items = new Uint32Array(expected + 256);
  }

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new Uint32Array(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }

  /** The items so far, without a copy. */
  view(): Uint32Array {
    return this.items.subarray(0, this.length);
  }
}
