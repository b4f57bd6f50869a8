/** Whether a rounded percentage is far enough from its aim to be set in bold. */
export type Judge = (percent: number) => boolean;

/** Both mark an error that is made twice as often as the 5% promised. */
export const tooManyReject: Judge = (percent) => percent >= 10;
export const tooFewCover: Judge = (percent) => percent <= 90;

export interface Share {
  readonly share: number | null;
  /** The share of replications that gave no p-value. */
  readonly unavailable: number;
}

/** "**27**, 12†, 5": a dagger marks a rate for which over 1% of the replications gave no p-value. */
export function percentages(shares: readonly Share[], isBad: Judge): string {
  const written = shares.map(({ share, unavailable }) => {
    if (share === null) return "n/a";
    const percent = Math.round(100 * share);
    return (isBad(percent) ? `**${percent}**` : percent) + (unavailable > 0.01 ? "†" : "");
  });
  return written.join(", ");
}
