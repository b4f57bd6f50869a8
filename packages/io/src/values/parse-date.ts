import type { ReadOptions } from "../table.js";

export type DateOrder = NonNullable<ReadOptions["dateOrder"]>;

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** How the months' names start in English, German, French, Spanish, Italian, Portuguese and Dutch. */
const MONTHS = [
  /^(?:jan(?:uary?|uari|v|vier|eiro)?|ene(?:ro)?|gen(?:naio)?|jän(?:ner)?)$/,
  /^(?:feb(?:r|ruar[yi]?|rero|braio)?|f[eé]v(?:r|rier|ereiro)?)$/,
  /^(?:mar(?:ch|s|zo|ço)?|märz?|mrz|mrt|maart)$/,
  /^(?:a[pbv]r(?:ile?)?)$/,
  /^(?:ma[yi]o?|mag(?:gio)?|mei)$/,
  /^(?:jun(?:e|io?|ho)?|juin|giu(?:gno)?)$/,
  /^(?:jul(?:y|io?|ho)?|juil(?:let)?|lug(?:lio)?)$/,
  /^(?:aug(?:ust(?:us)?)?|ao[uû]t|ago(?:sto)?)$/,
  /^(?:sept?(?:ember|embre|iembre)?|set(?:tembre|embro)?)$/,
  /^(?:o[ck]t(?:ober|obre|ubre)?|ott(?:obre)?|out(?:ubro)?)$/,
  /^(?:nov(?:ember|i?embre|embro)?)$/,
  /^(?:d[eé][cz](?:ember|embre|embro)?|dic(?:i?embre)?)$/,
];

const CLOCK =
  /^(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?(?:([ap])\.?m\.?)? ?(?:z|utc|gmt)? ?(?:([-+])(\d\d):?(\d\d)?)?$/i;
const THREE_NUMBERS = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?![\d.])/;

/** The month from 1 to 12 that a name stands for, or NaN. */
export function parseMonth(name: string): number {
  const word = name.toLowerCase().replace(/\.$/, "");
  return MONTHS.findIndex((pattern) => pattern.test(word)) + 1 || Number.NaN;
}

/** A time of day as milliseconds after midnight (UTC, if it has an offset), or NaN. */
export function parseClock(text: string): number {
  const match = CLOCK.exec(text);
  if (!match) return startOfSpan(text, parseClock);
  const [, hour, minute, second = "0", half, sign, zoneHours = "0", zoneMinutes = "0"] = match;
  const seconds = Number(second.replace(",", "."));
  if (Number(hour) > (half ? 12 : 24) || Number(minute) > 59 || seconds >= 61) return Number.NaN;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hour);
  const offset = (sign === "-" ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes));
  return hours * HOUR + (Number(minute) - offset) * 60_000 + seconds * 1000;
}

/** Between the two ends of a span. ISO 8601 and pandas' weeks use a slash. */
const TO =
  /\s+(?:-|to|bis)\s+|\s*[–—]\s*|(?<=\d[./]\d{4}(?: [\d:]+)?)-(?=\d\d?[./])|(?<=\d{4}-\d\d-\d\d(?:[T ][\d:.+Z-]+)?)\/(?=\d{4}-)/;

/** A span such as "01.06.2021 00:00 - 01.06.2021 01:00 (CET)" stands for its start. NaN for other text. */
function startOfSpan(text: string, parse: (end: string) => number): number {
  const ends = text.length > 100 || !/\d/.test(text) ? [] : text.replace(/ ?\([A-Z/]+\)/g, "").split(TO);
  if (ends.length !== 2 || (Number.isNaN(parse(ends[1])) && Number.isNaN(parseClock(ends[1])))) return Number.NaN;
  return parse(ends[0]);
}

/** A timestamp with no colons, as in the name of a file: 20210119_120000, 20210119T1200Z or 2021-01-19_12-00-00. */
const STAMP =
  /^(\d{4})(-?)(\d\d)\2(\d\d)[-_T ](\d\d)(?:[-_.:]?(\d\d)(?:[-_.:]?(\d\d(?:\.\d+)?))?)?(Z|[-+]\d\d:?\d\d)?$/i;

/** Such a stamp in ISO form, and any other text as it is. */
function withColons(text: string): string {
  const [stamp, year, , month, day, hour, minute = "00", second = "00", zone = ""] = STAMP.exec(text) ?? [];
  return stamp ? `${year}-${month}-${day}T${hour}:${minute}:${second}${zone}` : text;
}

/** Whether the text of a date has a time of day. */
export function hasClock(text: string): boolean {
  return text.includes(":") || STAMP.test(text);
}

/** How far the clock of a timestamp such as 2024-01-31T13:05+01:00 is ahead of UTC, in milliseconds, if it says. */
export function zoneOffset(text: string): number | undefined {
  const match = /:\d\d(?:[.,]\d+)? ?(?:z|(?:utc|gmt)?([-+])(\d\d):?(\d\d)?)(?:$|[/ ])/i.exec(
    text[4] === "-" && text[13] === ":" ? text : withColons(text),
  );
  if (!match) return undefined;
  const [, sign = "+", hours = 0, minutes = 0] = match;
  return Number(`${sign}1`) * (60 * Number(hours) + Number(minutes)) * 60_000;
}

/**
 * Whether the text can be a length of time: 77:34:35, pandas' "0 days 01:30:00", ISO's PT1H30M, or a date in the
 * first days of a spreadsheet's calendar, which is what a duration becomes when it is exported as a date.
 */
export function isDuration(text: string): boolean {
  return /^(?:-?(?:\d+ days?,? \+?)?\d+:\d\d(?::\d\d(?:[.,]\d+)?)?|-?\d+ days?|P(?:\d+D)?T[\d.HMS]+|(?:1899-12-3|1900-01-0)\d(?:[T ][\d:.]+)?)$/.test(
    text,
  );
}

/** Whether a date's meaning rests on the order of its parts, as that of 01/02/2024 does. */
export function dependsOnOrder(text: string): boolean {
  return THREE_NUMBERS.test(text);
}

/** Whether the text is a date in any order of parts. */
export function isDate(text: string): boolean {
  if (!Number.isNaN(parseDate(text, "dmy"))) return true;
  return dependsOnOrder(text) && !(Number.isNaN(parseDate(text, "mdy")) && Number.isNaN(parseDate(text, "ymd")));
}

/**
 * A date, timestamp, week, month, quarter or half-year as the milliseconds from 1970 to its start, or NaN.
 * A time with no offset is taken as UTC, so no result depends on the machine. Two digits are a year up to `lastYear`.
 */
export function parseDate(text: string, order: DateOrder, lastYear?: number): number {
  return text.length < 4 || !/\d\d/.test(text) ? Number.NaN : dateReader(order, lastYear)(text);
}

/** `parseDate` for a whole column. It remembers days and times of day, since long columns repeat both. */
export function dateReader(order: DateOrder, lastYear = 2049): (text: string) => number {
  const year = (digits: string): number =>
    digits.length === 2 ? lastYear - ((lastYear - Number(digits)) % 100) : Number(digits);
  const plain = (text: string): string =>
    text
      .toLowerCase()
      .replace(/\s+/g, " ")
      .replace(/[, ]+$/, "");
  const day = remembering((text) => parseDay(plain(text), order, year));
  const period = remembering((text) => parsePeriod(plain(text), year));
  const clock = remembering((text) => parseClock(plain(text)));
  const instant = (text: string): number => {
    if (text.length > 60) return Number.NaN;
    const split = text.search(/[\sTt_]\d\d?:\d\d/);
    if (split >= 6) return day(text.slice(0, split)) + clock(text.slice(split + 1));
    const time = day(text);
    return Number.isNaN(time) ? period(text) : time;
  };
  return (text) => {
    const time = instant(text);
    if (!Number.isNaN(time)) return time;
    return STAMP.test(text) ? instant(withColons(text)) : startOfSpan(text, instant);
  };
}

/** Beyond so many different texts, as in a column of timestamps, remembering costs more than it saves. */
const MOST_REMEMBERED = 20_000;

/** The same function, keeping its answers. */
export function remembering(parse: (text: string) => number): (text: string) => number {
  const known = new Map<string, number>();
  let lastText: string | undefined;
  let lastValue = Number.NaN;
  return (text) => {
    if (text === lastText) return lastValue;
    const hasRoom = known.size < MOST_REMEMBERED;
    const value = hasRoom ? known.get(text) : undefined;
    lastText = text;
    lastValue = value ?? parse(text);
    if (hasRoom && value === undefined) known.set(text, lastValue);
    return lastValue;
  };
}

/** Midnight on a day that exists, or NaN. */
export function calendarDay(year: number, month: number, day: number): number {
  if (!(year >= 1000 && month >= 1 && month <= 12 && day >= 1)) return Number.NaN;
  const time = Date.UTC(year, month - 1, day);
  return day <= 28 || time < Date.UTC(year, month, 1) ? time : Number.NaN;
}

function parseDay(text: string, order: DateOrder, year: (digits: string) => number): number {
  let match = /^(\d{4})(?:([-/.]) ?(\d\d?)\2 ?(\d\d?)|年(\d\d?)月(\d\d?)日)$/.exec(text);
  if (match) return calendarDay(Number(match[1]), Number(match[3] ?? match[5]), Number(match[4] ?? match[6]));
  match = THREE_NUMBERS.exec(text);
  if (match?.[0] === text) {
    const [, first, , second, third] = match;
    if (order === "ymd")
      return first.length + third.length === 4 ? calendarDay(year(first), +second, +third) : Number.NaN;
    return order === "dmy" ? calendarDay(year(third), +second, +first) : calendarDay(year(third), +first, +second);
  }
  if (!/[a-zà-ü]{3}/.test(text)) return Number.NaN;
  const named = text
    .replace(/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /, "")
    .replace(/(?<=\d)(?:st|nd|rd|th)\b/, "");
  match = /^(\d\d?)\.?[-/ ]?([a-zà-ü]{3,}\.?),?[-/ ]?(\d{4}|\d\d)$/.exec(named);
  if (match) return calendarDay(year(match[3]), parseMonth(match[2]), Number(match[1]));
  match = /^([a-zà-ü]{3,}\.?)[-/ ](\d\d?)(?:, ?|[-/ ])(\d{4}|\d\d)$/.exec(named);
  if (match) return calendarDay(year(match[3]), parseMonth(match[1]), Number(match[2]));
  match = /^(\d{4})[-/ ]([a-zà-ü]{3,}\.?)[-/ ](\d\d?)$/.exec(named);
  return match ? calendarDay(Number(match[1]), parseMonth(match[2]), Number(match[3])) : Number.NaN;
}

function parsePeriod(text: string, year: (digits: string) => number): number {
  let match = /^(\d{4})[-/:._ ]?([qhsmw])(\d\d?)$/.exec(text) ?? /^(\d\d)[-: ]?(q)(\d)$/.exec(text);
  if (match) return periodStart(year(match[1]), match[2], Number(match[3]));
  match = /^([qhw])(\d\d?)[-/ ']+(\d{4}|\d\d)$/.exec(text);
  if (match) return periodStart(year(match[3]), match[1], Number(match[2]));
  match = /^(\d)q[-/ ']?(\d{4}|\d\d)$/.exec(text);
  if (match) return periodStart(year(match[2]), "q", Number(match[1]));
  match = /^((?:1[6-9]|2[01])\d\d)(?:[-/:](\d\d?)|年(\d\d?)月)$/.exec(text);
  if (match) return calendarDay(Number(match[1]), Number(match[2] ?? match[3]), 1);
  match = /^(\d\d?)[-/.]((?:19|20)\d\d)$/.exec(text);
  if (match) return calendarDay(Number(match[2]), Number(match[1]), 1);
  match = /^([a-zà-ü]{3,}\.?),?[-/ ']*(\d{4}|\d\d)$/.exec(text);
  if (match) return calendarDay(year(match[2]), parseMonth(match[1]), 1);
  match = /^(\d{4})[-/ ]?([a-zà-ü]{3,}\.?)$/.exec(text);
  return match ? calendarDay(Number(match[1]), parseMonth(match[2]), 1) : Number.NaN;
}

function periodStart(year: number, unit: string, number: number): number {
  if (unit !== "w") return calendarDay(year, (number - 1) * (unit === "m" ? 1 : unit === "q" ? 3 : 6) + 1, 1);
  // ISO week 1 is the one that holds 4 January.
  const fourth = calendarDay(year, 1, 4);
  const monday = fourth - ((new Date(fourth).getUTCDay() + 6) % 7) * DAY;
  return number <= 53 ? monday + 7 * (number - 1) * DAY : Number.NaN;
}

/** A time as ISO text, with no time of day at midnight. Formats with typed dates give their cells in this form. */
export function formatDate(time: number): string {
  if (!(Math.abs(time) <= 8.64e15)) return String(time);
  const iso = new Date(time).toISOString();
  return iso.slice(0, iso.endsWith("T00:00:00.000Z") ? -14 : iso.endsWith(".000Z") ? -5 : -1);
}

/** A spreadsheet's serial day, which counts from the last days of 1899, to the nearest millisecond. */
export function fromSerial(serial: number): number {
  return Math.round((serial - 25_569) * DAY);
}
