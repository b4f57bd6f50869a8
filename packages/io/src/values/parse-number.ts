/** What a text means under each decimal mark: NaN where it cannot be written so. */
export interface NumberReading {
  readonly point: number;
  readonly comma: number;
  /** A per cent or currency sign, or `""`. Per cent has been divided by 100. */
  readonly unit: string;
}

const PLAIN = /^[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?$/;
/** Spares words and the commonest dates the larger patterns below, which take a while to compile. */
const NO_NUMBER = /^(?!true$|false$)[a-z_ ]*$|^\d+[-/q]\d/i;
const THOUSANDS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const CURRENCY = "(?:US|[ACR]|HK|NZ)?[$€£¥₹₩₽₺₪฿]|USD|EUR|GBP|JPY|CHF|CNY|CAD|AUD|SEK|NOK|DKK|PLN|INR|kr\\.?|zł";
const DECORATED = new RegExp(
  `^([-+]?) ?(${CURRENCY}|%)? ?(\\(?)([-+]?) ?([.,]?\\d(?:[\\d.,' ]*\\d)?[.,]?)(?:[eE]([-+]?\\d{1,4}))?(\\)?)(-?) ?(${CURRENCY}|%)?$`,
);
// Groups of three, or of two and then three as in India, with one separator throughout.
const WITH_POINT = /^(\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}([.' ])\d{3}(?:\2\d{3})*)(?:,(\d*))?$/;

/** Reads a number as people and spreadsheets write it, or gives `undefined`. It does not choose the decimal mark. */
export function parseNumber(text: string): NumberReading | undefined {
  const short = parseShort(text);
  if (short) return short;
  if (!PLAIN.test(text)) return text.length > 400 || NO_NUMBER.test(text) ? undefined : parseDecorated(normalize(text));
  if (text.includes(",")) return { point: asThousands(text), comma: Number(text.replace(",", ".")), unit: "" };
  const point = Number(text);
  return { point, comma: text.includes(".") ? asThousands(text) : point, unit: "" };
}

const [MINUS, POINT, ZERO] = [45, 46, 48];
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/**
 * The commonest form, such as -12.75, in one pass with no pattern. Up to 15 digits and their power of ten are exact
 * doubles, so their quotient is rounded as `Number` rounds the text (Clinger 1990).
 */
function parseShort(text: string): NumberReading | undefined {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  if (text.length > 15 + start) return undefined;
  let digits = 0;
  let mark = -1;
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + (code - ZERO);
    else if (code === POINT && mark < 0 && i > start) mark = i;
    else return undefined;
  }
  if (text.length === start) return undefined;
  const whole = start ? -digits : digits;
  if (mark < 0) return { point: whole, comma: whole, unit: "" };
  const decimals = text.length - 1 - mark;
  const mayGroup = decimals === 3 && mark - start <= 3 && text.charCodeAt(start) !== ZERO;
  return { point: whole / POWERS_OF_TEN[decimals], comma: mayGroup ? whole : Number.NaN, unit: "" };
}

/** The value if the one mark in a plain number separates thousands, or NaN if it cannot. */
function asThousands(text: string): number {
  return text.length <= 8 && THOUSANDS.test(text) ? Number(text.replace(/[.,]/, "")) : Number.NaN;
}

/** Brings typographic and full-width forms to ASCII, and takes off what makes a spreadsheet keep a number as text. */
function normalize(text: string): string {
  const bare = text.replace(/^'|^="(.*)"$/, "$1");
  if (!/[^ -~]/.test(bare)) return bare;
  return bare
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u2212\u2010-\u2013]/g, "-")
    .replace(/[\u200b\u200e\u200f\ufeff]/g, "")
    .replace(/\s/g, " ")
    .replace(/’/g, "'");
}

function parseDecorated(text: string): NumberReading | undefined {
  if (/^(?:true|false)$/i.test(text))
    return { point: Number(text.length === 4), comma: Number(text.length === 4), unit: "" };
  const enclosed = text.startsWith("(") && text.endsWith(")");
  const match = DECORATED.exec((enclosed ? text.slice(1, -1).trim() : text).replace(/ {2,}/g, " "));
  if (!match) return undefined;
  const [, outerSign, before = "", open, innerSign, digits, exponent = "0", close, trailingSign, after = ""] = match;
  const signs = `${enclosed ? "-" : ""}${outerSign}${open && "-"}${innerSign}${trailingSign}`;
  if (signs.length > 1 || open.length !== close.length || (before && after)) return undefined;
  const unit = before || after;
  // Per cent moves the exponent, so that 5.2% is the very double that 0.052 is.
  const power = Number(exponent) - (unit === "%" ? 2 : 0);
  const read = (pattern: RegExp): number => {
    const parts = pattern.exec(digits);
    return parts ? Number(`${signs}0${parts[1].replace(/\D/g, "")}.${parts[3] ?? ""}e${power}`) : Number.NaN;
  };
  const [point, comma] = [read(WITH_POINT), read(WITH_COMMA)];
  return Number.isNaN(point) && Number.isNaN(comma) ? undefined : { point, comma, unit };
}

/** A cell's value under whichever decimal mark fits it, or NaN: good enough to judge a column, not to analyse it. */
export function roughly(cell: string | number): number {
  if (typeof cell === "number") return cell;
  const reading = parseNumber(cell);
  return reading ? (Number.isNaN(reading.point) ? reading.comma : reading.point) : Number.NaN;
}
