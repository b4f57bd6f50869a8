import type { Workspace } from "@sdi/linalg";

/** The rows that a plane crosses as it turns along an edge: how far along, and how much each steepens the slope. */
export class Crossings {
  readonly distance: Float64Array;
  readonly mass: Float64Array;
  readonly row: Float64Array;
  count = 0;

  constructor(capacity: number, workspace: Workspace) {
    this.distance = workspace.column(capacity + 1);
    this.mass = workspace.column(capacity + 1);
    this.row = workspace.column(capacity + 1);
  }

  totalMass(): number {
    let total = 0;
    for (let i = 0; i < this.count; i++) total += this.mass[i];
    return total;
  }

  /**
   * The first row at which the mass crossed reaches `needed`, or else the last. This weighted selection takes linear
   * time and uses up the list. Its loops count with comparisons instead of branching on them, as they are coin tosses.
   */
  select(needed: number): number {
    const { distance, mass, row } = this;
    let left = needed;
    for (let count = this.count; ; ) {
      const at = this.pivot(count, left);
      const pivot = distance[at];
      const pivotRow = row[at];
      let before = 0;
      let equal = 0;
      for (let i = 0; i < count; i++) {
        before += mass[i] * Number(distance[i] < pivot);
        if (distance[i] === pivot) equal += mass[i];
      }
      if (before < left && left <= before + equal) return pivotRow;
      const side = before >= left ? -1 : 1;
      if (side > 0) left -= before + equal;
      let kept = 0;
      for (let i = 0; i < count; i++) {
        const value = distance[i];
        distance[kept] = value;
        mass[kept] = mass[i];
        row[kept] = row[i];
        kept += Number(side * (value - pivot) > 0);
      }
      if (kept === 0) return pivotRow;
      count = kept;
    }
  }

  /** The answer is mostly among the nearest rows, and then the nearest of a few is a better pivot than any one. */
  private pivot(count: number, needed: number): number {
    const { distance, mass } = this;
    let best = Math.floor(count * 0.382);
    const tries = Math.min(8, Math.floor((count * mass[best]) / (4 * needed)), count >> 2);
    for (let i = 1; i < tries; i++) {
      const other = Math.floor((count * i) / tries);
      if (distance[other] < distance[best]) best = other;
    }
    return best;
  }
}
