/** What the progress line is doing. Each starts as 0, with nothing on the screen. */
export const [DRAWING, SHOWN, ENDED] = [1, 2, 3];

export interface ProgressData {
  /** Shared by both threads: what the line is doing, and 1 once the worker has made its last write. */
  readonly state: Int32Array;
  /** The terminal's width. */
  readonly columns: number;
  /** When the run began, in milliseconds since 1970. */
  readonly started: number;
}
