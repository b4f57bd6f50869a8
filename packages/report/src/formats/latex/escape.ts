import { printable } from "../../text/printable.js";
import { wrap } from "../../text/wrap.js";
import { latexWidth } from "./fit.js";

const greek =
  "α alpha,β beta,γ gamma,δ delta,ε varepsilon,ζ zeta,η eta,θ theta,ι iota,κ kappa,λ lambda,μ mu,ν nu,ξ xi,π pi," +
  "ρ rho,ς varsigma,σ sigma,τ tau,υ upsilon,φ varphi,χ chi,ψ psi,ω omega,Γ Gamma,Δ Delta,Θ Theta,Λ Lambda,Ξ Xi,Π Pi," +
  "Σ Sigma,Υ Upsilon,Φ Phi,Ψ Psi,Ω Omega";
const signs = "≤ le,≥ ge,≠ ne,≈ approx,± pm,× times,√ surd,∞ infty,→ rightarrow";

/** Characters that mean something to TeX, or that pdfLaTeX has only in mathematics. */
const replacements = new Map<string, string>([
  ...[..."&%$#_{}"].map((character) => [character, `\\${character}`] as const),
  ...`${greek},${signs}`.split(",").map((entry) => [entry[0], `$\\${entry.slice(2)}$`] as const),
  ...[..."₀₁₂₃₄₅₆₇₈₉"].map((character, digit) => [character, `$_${digit}$`] as const),
  ["\\", "\\textbackslash{}"],
  ["~", "\\textasciitilde{}"],
  ["^", "\\textasciicircum{}"],
  ["<", "\\textless{}"],
  [">", "\\textgreater{}"],
  ["|", "\\textbar{}"],
  ["−", "$-$"],
  ["–", "--"],
  ["†", "\\dag{}"],
]);

/** Text that stays text in LaTeX. */
export function escapeLatex(text: string): string {
  return characters(printable(text)).join("");
}

/**
 * The same, for text that is set in lines. TeX does not hyphenate a name such as `price_lag_24`, so a word wider than
 * `width` digits gets places to break.
 */
export function escapeBreakable(text: string, width = 30): string {
  const words = printable(text).split(" ");
  return words
    .map((word) => {
      const escaped = characters(word);
      const pieces = wrap(word, width, latexWidth).map((piece) => escaped.splice(0, [...piece].length).join(""));
      return pieces.join("\\allowbreak{}");
    })
    .join(" ");
}

/** Each character as LaTeX needs it. */
function characters(text: string): string[] {
  return [...text].map((character, i, all) => {
    if (character === '"') return i === 0 || " (".includes(all[i - 1]) ? "``" : "''";
    // At the start of a row, these would be read as part of the `\\` before it.
    if ("[*".includes(character) && text.trimStart().length === text.length - i) return `{${character}}`;
    // TeX would join these pairs into a dash, ¡ or ¿.
    if (["--", "!`", "?`"].includes(character + all[i + 1])) return `${character}{}`;
    return replacements.get(character) ?? character;
  });
}

/**
 * A number, an interval or a standard error in parentheses, as mathematics. Stars and the closing bracket of one number hang to
 * the right, so that the digits of a column line up.
 */
export function numberCell(cell: string): string {
  const match = /^(\[[\d.e-]+, [\d.e-]+\]$|[[(]?<?-?\d[\d.e,-]*)([)\]]|\*+)?$/.exec(cell);
  if (!match) return escapeLatex(cell);
  const [, number, tail] = match;
  const digits = number.replace(/e(-?\d+)/g, "\\times10^{$1}").replace(/,(?=\d)|</g, "{$&}");
  return `$${digits}$${tail === undefined ? "" : `\\rlap{${tail.startsWith("*") ? `$^{${tail}}$` : tail}}`}`;
}
