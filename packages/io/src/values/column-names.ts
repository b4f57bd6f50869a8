/** A name as lower-case words, so that `targetEndDate`, `target_end_date` and `Target end date` agree. */
function words(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[_.\s-]+/g, " ")
    .trim();
}

/** Whether a name can only be that of a column of dates. "Sales to date" is not one. */
export function isSureDateName(name: string): boolean {
  return /(?:^|(?<!\bto) )(?:dates?|datetime|timestamp|datum|fecha)(?: |$)|^(?:ds|cutoff|datenum|yyyy(?:q|mm|mmdd))$/.test(
    words(name),
  );
}

/** Whether a name may be that of a column of dates. */
export function isDateName(name: string): boolean {
  return (
    isSureDateName(name) ||
    /^(?:dt|ts|time(?: period)?|day|week|month|quarter|qtr|period|data|year ?(?:mon|month|qtr|quarter)|y[mq])$/.test(
      words(name),
    )
  );
}

/** Whether a name says that its column counts time. */
export function isCounterName(name: string): boolean {
  return isDateName(name) || isYearName(name) || /^(?:t|time ?(?:idx|index|step|id)|zeit)$/.test(words(name));
}

export function isYearName(name: string): boolean {
  return /^(?:year|yr|yyyy|fy|(?:fiscal|calendar|iso) year|jahr|année|annee|año|ano|anno)$/.test(words(name));
}

/** Whether a name is that of the day on which a forecast was made, rather than the day that it is for. */
export function isOriginName(name: string): boolean {
  return /^(?:cutoff|as ?of|vintage|(?:forecast )?origin|issued?|created|updated|published|(?:forecast|reference|run|release) (?:date|time))(?: (?:date|time|at|on))?$/.test(
    words(name),
  );
}

export function isIdName(name: string): boolean {
  return /(?:^| )id$/.test(words(name));
}

/** Whether a name is that of a long table's column of models, if it holds text. */
export function isModelName(name: string): boolean {
  return /^(?:model|method|forecaster)(?: id| name)?$/.test(words(name));
}

/** Whether a name is that of a column that tells series apart. */
export function isKeyName(name: string): boolean {
  return (
    isIdName(name) ||
    /^(?:horizon|forecast horizon|h|lead(?: time)?|steps?(?: ahead)?|fold|window|series|group|store|item|sku|product|location|country|region|ticker|symbol|asset|target type|quantile level)$/.test(
      words(name),
    )
  );
}

/** Whether a name is what the index of a data frame gets when it has none of its own. */
export function isUnnamedIndex(name: string): boolean {
  return /^(?:column 1|unnamed: \d+|index level \d+|level 0)$/.test(words(name));
}

/** Whether a name is one that people give to a count of rows. */
export function isIndexName(name: string): boolean {
  return /^(?:index|row(?: ?(?:names?|id|num|number))?|obs(?:ervation)?(?: no)?|#|no|nr)$/.test(words(name));
}

/** The parts of a date that tables keep in columns of their own: each one's names and its largest value. */
const PARTS = {
  quarter: [/^(?:quarter|qtr|q|quartal|trimestre)$/, 4],
  month: [/^(?:month|mon|monat|mois|mes)$/, 12],
  week: [/^(?:week|wk|week (?:no|number|of year)|woche|kw)$/, 53],
  day: [/^(?:day|day of (?:month|year)|doy|tag|jour)$/, 366],
  hour: [/^(?:hour|hr|hour (?:ending|of day)|stunde|heure|hora)$/, 25],
  minute: [/^minute$/, 59],
  period: [/^(?:period|weekday|day of week|dow)$/, 100],
} as const;

export type Part = keyof typeof PARTS;

/** The part of a date that a column of this name holds, if its values go no higher than `largest`. */
export function partNamed(name: string, largest = 0): Part | undefined {
  const plain = words(name);
  return (Object.keys(PARTS) as Part[]).find((part) => PARTS[part][0].test(plain) && largest <= PARTS[part][1]);
}
