import { printable } from "../../text/printable.js";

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
  // After `\\`, these two would be read as part of the command.
  ["[", "{[}"],
  ["*", "{*}"],
]);

/** A word longer than this gets places to break, since TeX does not hyphenate names such as `price_lag_24`. */
const longestWord = 10;

/** A word of the language, or two names joined by a dash, which TeX breaks well enough. */
const ordinaryWord = /^\(?[A-Z]?[a-z]{1,18}(?:–[A-Z][a-z]{1,12})?[.,;:)]*$/;

/** Text that stays text in LaTeX. */
export function escapeLatex(text: string): string {
  return characters(printable(text)).join("");
}

/** The same, for text that is set in lines: a long word gets places to break. */
export function escapeBreakable(text: string): string {
  const piece = new RegExp(`[^_/-]{1,${longestWord}}[_/-]?|.`, "gu");
  return printable(text)
    .split(" ")
    .map((word) => {
      const escaped = characters(word);
      if (escaped.length <= longestWord || ordinaryWord.test(word)) return escaped.join("");
      const pieces = (word.match(piece) ?? []).map((part) => escaped.splice(0, [...part].length).join(""));
      return pieces.join("\\allowbreak{}");
    })
    .join(" ");
}

/** Each character as LaTeX needs it. */
function characters(text: string): string[] {
  return [...text].map((character, i, all) => {
    if (character === '"') return i === 0 || " (".includes(all[i - 1]) ? "``" : "''";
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
  return `$${digits}$${tail === undefined ? "" : `\\rlap{$${tail.startsWith("*") ? `^{${tail}}` : tail}$}`}`;
}
