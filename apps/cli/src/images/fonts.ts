import { readFileSync } from "node:fs";
import { create, type Font } from "fontkit";

// Arimo has the letter widths of Helvetica and Arial, and covers the Latin, Greek and Cyrillic alphabets.
// build.ts copies its files beside the bundle.
export const fontName = "Arimo";
export const regular: Buffer = readFileSync(new URL("Arimo_400Regular.ttf", import.meta.url));
export const bold: Buffer = readFileSync(new URL("Arimo_700Bold.ttf", import.meta.url));

/** The characters in these figures' visible text that the font cannot draw. */
export function missingCharacters(svgs: readonly string[]): string[] {
  const font = create(regular) as Font;
  const used = new Set(
    svgs.flatMap((svg) => [...svg.matchAll(/<text[^>]*>([^<]*)/g)].flatMap(([, text]) => [...text])),
  );
  return [...used].filter((character) => !font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
}
