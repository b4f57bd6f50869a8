/** The values in a block: about what a regression on 500 rows needs in all. */
const BLOCK = 2048;

/**
 * The short columns of one quantile regression. Asking the system for each costs more than the passes over it, so they
 * are cut from a few larger blocks. No piece is given out twice, and all go when the regression returns.
 */
export class Workspace {
  private block: ArrayBuffer | undefined;
  private used = 0;

  /** A column of zeros. */
  column(length: number): Float64Array {
    if (2 * length > BLOCK) return new Float64Array(length);
    if (!this.block || this.used + length > BLOCK) {
      this.block = new ArrayBuffer(8 * BLOCK);
      this.used = 0;
    }
    this.used += length;
    return new Float64Array(this.block, 8 * (this.used - length), length);
  }
}
