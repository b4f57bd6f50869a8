export const fontFamily = "Helvetica, Arial, 'Liberation Sans', sans-serif";
export const fontSize = 12;
export const lineHeight = 15;

export const colors = {
  ink: "#1c2430",
  muted: "#5b6573",
  guide: "#b4bbc4",
  grid: "#e9ecef",
  data: "#9aa3ae",
  accent: "#0072b2",
  alert: "#d55e00",
  better: "#d3e7f5",
  worse: "#fbe3cc",
} as const;

/** Okabe and Ito's palette for colour-blind readers, without its yellow, which is too pale for a line. */
const palette = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#1c2430"];
const dashes = [undefined, "6 3", "2 2.5", "8 2.5 2 2.5", "11 3"];
const symbols = ["circle", "square", "triangle", "diamond2"] as const;

export interface SeriesStyle {
  readonly color: string;
  readonly dash: string | undefined;
  readonly symbol: (typeof symbols)[number];
}

/** The look of the i-th series. Dashes and symbols vary with the colours, so that a grey print loses nothing. */
export function seriesStyle(i: number): SeriesStyle {
  return { color: palette[i % palette.length], dash: dashes[i % dashes.length], symbol: symbols[i % symbols.length] };
}
