// What names suggest. A name is only ever half the evidence: select/column-kind.ts holds it against the values.

/** A name as lower-case words, so that `targetEndDate`, `target_end_date` and `Target end date` agree. */
function words(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[_.\s-]+/g, " ")
    .trim();
}

function named(...patterns: RegExp[]): (name: string) => boolean {
  return (name) => patterns.some((pattern) => pattern.test(words(name)));
}

const SURE_DATE =
  /(?:^|(?<!\bto) )(?:dates?|datetime|timestamp|datum|fecha)(?: |$)|^(?:ds|cutoff|datenum|yyyy(?:q|mm|mmdd))$/;
const DATE =
  /^(?:dt|ts|time(?: period)?|day|week|month|quarter|qtr|period|data|year ?(?:mon|month|qtr|quarter)|y[mq])$/;
const YEAR = /^(?:year|yr|yyyy|fy|(?:fiscal|calendar|iso) year|jahr|année|annee|año|ano|anno)$/;
const ID = /(?:^| )id$/;

/** Names that say "date" outright. "Sales to date" is not one. */
export const isSureDateName = named(SURE_DATE);
export const isDateName = named(SURE_DATE, DATE);
export const isYearName = named(YEAR);
export const isCounterName = named(SURE_DATE, DATE, YEAR, /^(?:t|time ?(?:idx|index|step|id)|zeit)$/);

/** The day on which a forecast was made, rather than the day that it is for. */
export const isOriginName = named(
  /^(?:cutoff|as ?of|vintage|(?:forecast )?origin|issued?|created|updated|published|(?:forecast|reference|run|release) (?:date|time))(?: (?:date|time|at|on))?$/,
);
export const isClockName = named(/(?:^| )(?:time|timestamp|hour|clock|start|(?:uhr)?zeit|heure|hora|ora|tijd)(?: |$)/);
export const isDurationName = named(
  /duration|elapsed|dauer|durée|took|spent|taken|remaining|delay|latency|(?:run|fit|pred|lead|wait|travel|cpu|lap)\w* ?time/,
);

export const isIdName = named(ID);
const HORIZON = /^(?:horizon|forecast horizon|h|lead(?: time)?|steps? ahead)$/;
/** A column that says how far ahead each forecast looks. A plain `step` may count time. */
export const isHorizonName = named(HORIZON);
export const isStepName = named(/^steps?$/);
/** A column that numbers the draws from a forecast's distribution, and those that a sampler writes beside it. */
export const isDrawName = named(/^(?:sample|draw|rep(?:licate)?|(?:ensemble )?member)(?: (?:id|no|number|index))?$/);
export const isChainName = named(/^(?:chain|iteration)$/);
/** A column that says which statistic each forecast is, such as a mean or a median. */
export const isStatisticName = named(/^(?:(?:output |forecast )?type|statistic|stat|functional)$/);
/** The terms that a model adds up to its forecast, and the limits on them. */
export const isComponentName = named(
  /^(?:trend|season(?:al(?:ity)?)?|(?:season(?:al(?:ity)?)? )?(?:daily|weekly|monthly|quarterly|yearly)|holidays|cap|floor)$/,
  /^(?:(?:additive|multiplicative) terms|(?:extra regressors|events) (?:additive|multiplicative))$/,
);
export const isErrorName = named(
  /(?:^| )(?:se|std ?err(?:or)?|standard error|resid(?:uals?)?|errors?|innov)$|^se fit$/,
);

/** For a name such as `arima_sd`, the forecast whose spread it would be; for a bare `sd`, "". */
export function spreadOwner(name: string): string | undefined {
  return /^(.*?)(?:^|[-_. ])(?:sd|std|stdev|stddev|sigma)$/i.exec(name)?.[1];
}

/** A column that tells series apart. */
export const isKeyName = named(
  ID,
  HORIZON,
  /^(?:steps?|fold|window|series|group|store|item|sku|product|location|country|region|ticker|symbol|asset|target type|quantile(?: level)?|len train window)$/,
);
/** A column that says which quantity is forecast. Cases and deaths share no scale, so they are not pooled unasked. */
export const isQuantityName = named(/^(?:target(?: type| variable| name)?|variable|measure|indicator|units?)$/);
/** A long table's column of models, if it holds text, and its column of values. */
export const isModelName = named(/^(?:model|method|forecaster)(?: id| name)?$/);
export const isValueName = named(/^(?:value|predicted|prediction|pred|forecast|yhat|y (?:hat|pred))$/);

const QUANTILE = /^(?:(?:quantiles?|percentile)(?: level)?|q|tau|output type id)$/;
export const isQuantileName = named(QUANTILE);
/** The other names of a column of levels may also hold a confidence, as 0.99 for the 1% quantile. */
export const isLevelName = named(QUANTILE, /^(?:(?:alpha|var|confidence|probability) level|level|alpha|α|τ)$/);

export const isOutcomeName = named(
  /^(?:y(?: true)?|outcomes?|actuals?|obs|observed|observations?|truth|(?:true|oracle) value|reali[sz]ed)$/,
);
/** Weaker signs of an outcome, which only a form's first guess uses. */
export const isTargetName = named(/^(?:target|returns?|ret|loss(?:es)?)$/);
export const mentionsOutcome = named(
  /(?:^|[^a-z])(?:outcome|actual|observed|true|truth|real|reali[sz]ed|returns?)(?![a-z])/,
);
/** Things that people forecast. */
export const isMeasureName = named(
  /^(?:sales|sold|demand|price|revenue|orders|units|quantity|volume|load|power|consumption|inflation|gdp|growth|unemployment|temperature|rain(?:fall)?|precipitation|cases|deaths|admissions|visits|calls|rv)$/,
);
export const isWeightName = named(/^(?:size|weights?|population|capacity)$/);
export const isOutcomeFileName = named(/\b(?:truth|outcomes?|actuals?|observed|observations|oracle|target data)\b/);
/** Words for a forecast, and the names of common models. */
export const isForecastName = named(
  /^(?:value|mean|median|y hat)$|\b(?:forecasts?|fcst|predicted|predictions?|pred|yhat\d*|model|plan(?:ner)?|budget|baseline|ensemble|last (?:year|week))\b/,
  /\b(?:(?:auto ?|s)?arima|(?:auto ?)?ets|theta|s?naive|prophet|garch|ewma|lstm|xgb(?:oost)?|lgbm)\b/,
);
export const isScoreName = named(
  /\b(?:errors?|err|scores?|loss(?:es)?|ae|ape|s?mape|mae|mase|r?mse|crps|wis|nll|brier|pinball)\b/,
);
export const isVarName = named(/(?:^|[^a-z])(?:va ?r|value at risk)(?![a-z])/);
export const isShortfallName = named(/(?:^|[^a-z])(?:es|cva ?r|shortfall)(?![a-z])/);
export const isLossName = named(/^(?!.*profit).*\bloss(?:es)?\b/);
const isPlanName = named(/\b(?:forecast|predicted|pred|expected|model|budget|plan)\b/);
const saysProfit = named(/(?:^|[^a-z])(?:p ?[&n/]? ?l|[ah]pl|rtpl|profit (?:and|&) loss)(?![a-z])/);

/** Profits and losses that were made, not forecast. */
export function isProfitName(name: string): boolean {
  return saysProfit(name) && ![isVarName, isShortfallName, isPlanName].some((test) => test(name));
}

/** What the index of a data frame is called when it has no name of its own. */
export const isUnnamedIndex = named(/^(?:column 1|unnamed: \d+|(?:index )?level \d+)$/);
export const isIndexName = named(/^(?:index|row(?: ?(?:names?|id|num|number))?|obs(?:ervation)?(?: no)?|#|no|nr)$/);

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
