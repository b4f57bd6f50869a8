const narrow = /^[ -~\u00a0-\u02ff\u2212\u2500]*$/;
// Ranges stand in for Unicode's properties, which R's V8 cannot match.
/** The combining marks of Latin, Cyrillic, Hebrew, Arabic, Devanagari, Thai and kana; joiners; variation selectors. */
const zeroWidth =
  // biome-ignore lint/suspicious/noMisleadingCharacterClass: the marks are matched one by one
  /[\u0300-\u036f\u0483-\u0489\u0591-\u05bd\u0610-\u061a\u064b-\u065f\u0900-\u0902\u093c\u0941-\u0948\u094d\u0e31\u0e34-\u0e3a\u0e47-\u0e4e\u1ab0-\u1aff\u1dc0-\u1dff\u200b-\u200f\u2060-\u2064\u20d0-\u20ff\u3099\u309a\ufe00-\ufe0f\ufe20-\ufe2f\ufeff]/gu;
/** East Asian characters and emoji. */
const doubleWidth =
  /[\u1100-\u115f\u26a1\u2705\u274c\u2b50\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/gu;

/** The columns that text takes in a terminal: two for East Asian characters and emoji, none for accents. */
export function textWidth(text: string): number {
  if (narrow.test(text)) return text.length;
  return [...text.replace(zeroWidth, "").replace(doubleWidth, "..")].length;
}
