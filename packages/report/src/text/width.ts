const narrow = /^[ -~\u00a0-\u02ff\u2212\u2500]*$/;
// Written as strings, so that the Unicode tables are loaded only for text that needs them.
const zeroWidth = "[\\p{Mn}\\p{Me}\\p{Cf}]";
const doubleWidth =
  "[\\u1100-\\u115f\\u2e80-\\ua4cf\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe30-\\ufe6f\\uff00-\\uff60\\uffe0-\\uffe6" +
  "\\u{20000}-\\u{3fffd}\\p{Emoji_Presentation}]";

/** The columns that text takes in a terminal: two for East Asian characters and emoji, none for accents. */
export function textWidth(text: string): number {
  if (narrow.test(text)) return text.length;
  return [...text.replace(new RegExp(zeroWidth, "gu"), "").replace(new RegExp(doubleWidth, "gu"), "..")].length;
}
