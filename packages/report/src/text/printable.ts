// Control characters but tabs and line breaks, marks that reorder text, and code points that XML forbids.
const unprintable =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
  /[\u0000-\u0008\u000b\u000c\u000e-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]/gu;

/** Text that cannot steer a terminal, reorder its neighbours or break an XML file: an escape becomes `\u001b`. */
export function spellControls(text: string): string {
  return text.replace(unprintable, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** The same on one line: line breaks and tabs become spaces. */
export function printable(text: string): string {
  return spellControls(text.replace(/[\t\r\n]+/g, " "));
}
