export const fontFamily = "Helvetica, Arial, 'Liberation Sans', sans-serif";
export const fontSize = 12;
export const lineHeight = 15;

/**
 * Every colour of every figure, on white and on a dark page. Those of series are Okabe and Ito's palette for
 * colour-blind readers, without its yellow, which is too pale for a line. No two may be equal on white, because
 * `figureStyle` tells them apart by that value.
 */
const lightAndDark = {
  paper: ["#fff", "#171c23"],
  ink: ["#1c2430", "#e4e8ee"],
  muted: ["#5b6573", "#a6b0bd"],
  data: ["#9aa3ae", "#717c8a"],
  guide: ["#b4bbc4", "#566170"],
  grid: ["#e9ecef", "#2a313b"],
  accent: ["#0072b2", "#4aa8e8"],
  alert: ["#d55e00", "#f5893a"],
  teal: ["#009e73", "#2fc79c"],
  pink: ["#cc79a7", "#e39ac2"],
  amber: ["#e69f00", "#f0c14b"],
  sky: ["#56b4e9", "#a5dbfa"],
  band: ["#bfdcec", "#24506e"],
  better: ["#c9e1f3", "#1d4766"],
  worse: ["#fadbbf", "#643a17"],
  green: ["#dcf1e5", "#173d2b"],
  yellow: ["#fcf2c8", "#4a4012"],
  red: ["#f9dcd8", "#542320"],
} as const;

type ColorName = keyof typeof lightAndDark;

export const colors = Object.fromEntries(
  Object.entries(lightAndDark).map(([name, [light]]) => [name, light]),
) as Readonly<Record<ColorName, string>>;

/** The class of every figure's root element. */
export const figureClass = "sdi-figure";

function recolouring(shade: 0 | 1): string {
  const rules = Object.entries(lightAndDark).flatMap(([name, shades]) =>
    ["fill", "stroke"].map((paint) => {
      const painted = `[${paint}="${shades[0]}"]`;
      return `.${figureClass}${painted}, .${figureClass} ${painted} { ${paint}: var(--sdi-figure-${name}, ${shades[shade]}); }`;
    }),
  );
  return rules.join("\n");
}

/**
 * A style sheet under which figures that stand inline in a page follow the system's dark mode, except in print. The
 * page may set any colour by a variable, such as `--sdi-figure-paper` or `--sdi-figure-ink`. The figures themselves
 * hold plain colours, because drawing programs and PDF converters ignore CSS.
 */
export const figureStyle = `${recolouring(0)}\n@media screen and (prefers-color-scheme: dark) {\n${recolouring(1)}\n}\n`;

const palette = [colors.accent, colors.alert, colors.teal, colors.pink, colors.amber, colors.sky, colors.ink];
const dashes = [undefined, "6 3", "2 2.5", "8 2.5 2 2.5", "11 3"];
const symbols = ["circle", "square", "triangle", "diamond"] as const;

export type SymbolName = (typeof symbols)[number];

export interface SeriesStyle {
  readonly color: string;
  readonly dash: string | undefined;
  readonly symbol: SymbolName;
}

/** The look of the i-th series. Dashes and symbols vary with the colours, so that a grey print loses nothing. */
export function seriesStyle(i: number): SeriesStyle {
  return { color: palette[i % palette.length], dash: dashes[i % dashes.length], symbol: symbols[i % symbols.length] };
}
