import type { Column, Table } from "../table.js";
import { roughly } from "../values/parse-number.js";
import { toTwelveDigits } from "./labels.js";

/** What a name such as `M-lo-80` or `M_q0.1` says: whose forecast it is, and of which quantile. */
export interface Bound {
  readonly model: string;
  /** Absent for a bound such as `yhat_upper`, which does not say. */
  readonly level: number | undefined;
  /** -1 for the lower end of an interval, 1 for the upper end, and 0 for a quantile named as such. */
  readonly side: number;
}

const BREAK = "[-_.:( ]";
const MODEL = `^(?<model>.*?)(?:^|${BREAK}+)`;
const SIDE = `(?<side>lo(?:w(?:er)?)?|lwr|lb|lcl|hi(?:gh)?|upper|upr|ub|ucl)(?:${BREAK}?(?:bound|limit|ci|pi))?`;
const NUMBER = String.raw`(?<number>0_\d+|\d+(?:\.\d+)?) ?(?<percent>%)?`;

/** The ways in which names are written, in the order in which they are tried. */
const FORMS = [
  // sktime's "y 0.9 lower" and fable's "80%_lower". Other numbers there belong to the model, as in "AR_12_lower".
  String.raw`${MODEL}(?=0\.|[\d.]+%|(?:[5-9]0|68|[789]5|9[89])\D)${NUMBER}${BREAK}*${SIDE}\)?$`,
  // Nixtla's "M-lo-80", R's "Lo 80" and Prophet's "yhat_lower".
  String.raw`${MODEL}${SIDE}(?:${BREAK}*${NUMBER})?\)?$`,
  `^${SIDE}(?:${BREAK}?${NUMBER})?${BREAK}(?<model>.+)$`,
  // "M_q0.1" and "p10", then AutoGluon's "0.1" and NeuralProphet's "yhat 5.0%".
  String.raw`${MODEL}(?:ql?|p|quantile|percentile)${BREAK}?${NUMBER}\)?$`,
  String.raw`${MODEL}(?=0\.|[\d.]+ ?%)${NUMBER}\)?$`,
  String.raw`${MODEL}(?<median>median)\)?$`,
];

/** Every form contains one of these. Most names do not, and testing this first saves compiling the forms. */
const HINT = new RegExp(String.raw`l[owbc]|hi|u[pbc]|median|[pqle]${BREAK}?\d|0\.|%`, "i");

interface Written {
  readonly column: Column;
  readonly model: string;
  readonly side: number;
  readonly number: string | undefined;
  readonly percent: boolean;
}

/** The columns whose names have such a form. What a number means depends on the same model's other columns. */
export function boundsAmong(columns: readonly Column[]): Map<Column, Bound> {
  const forms = FORMS.map((form) => new RegExp(form, "i"));
  const written = columns.flatMap((column): Written[] => {
    if (!HINT.test(column.name)) return [];
    const name = column.name.slice(0, 200).replace(/(?<=[a-z])(?=(?:Lo|Hi|Lower|Upper)(?![a-z]))/, "_");
    const parts = forms.map((form) => form.exec(name)?.groups).find(Boolean);
    if (!parts) return [];
    const side = parts.side ? (/^l/i.test(parts.side) ? -1 : 1) : 0;
    const number = parts.median ? "50" : parts.number?.replace("_", ".");
    return [{ column, model: parts.model, side, number, percent: Boolean(parts.percent ?? parts.median) }];
  });
  return new Map(
    written.flatMap((one) => {
      const { column, model, side } = one;
      const level = levelOf(
        one,
        written.filter((other) => other.model === model && !other.side === !side),
      );
      return level === undefined && side === 0 ? [] : [[column, { model, side, level }]];
    }),
  );
}

function levelOf(one: Written, family: readonly Written[]): number | undefined {
  // Single digits state no level: q1 to q3 may be quartiles, and p1 and p2 the probabilities of two forecasters.
  if (family.every(({ number = "", percent }) => number.length <= 1 && !percent)) return undefined;
  // p0.5 is half a per cent beside p99.5, but the median beside p0.9.
  const inPercent = family.some(({ number, percent }) => !percent && Number(number) >= 1);
  const shareOf = ({ number = "", percent }: Written): number => {
    // q025 and q975 leave out the point.
    if (/^\d{3,}$/.test(number) && number !== "100") return Number(`0.${number}`);
    return toTwelveDigits(Number(number) / (percent || inPercent ? 100 : 1));
  };
  const share = shareOf(one);
  if (!(share > 0 && share < 1)) return undefined;
  // lo-90 and hi-90 give the interval's coverage, but lower_5 and upper_95 give the levels themselves.
  const opposites = family.filter(({ side }) => side === -one.side).map(shareOf);
  const isLevel = one.side === 0 || (!opposites.includes(share) && opposites.includes(toTwelveDigits(1 - share)));
  return isLevel ? share : toTwelveDigits((1 + one.side * share) / 2);
}

/**
 * The share of rows on which true quantiles are in order. Models such as `ewma_0.94` and `ewma_0.97` cross more often.
 */
const MOSTLY = 0.9;

/**
 * Whether the values agree with the name: they lie above or below another of the model's columns, as the levels imply.
 */
export function liesAsNamed(table: Table, column: Column, bounds: ReadonlyMap<Column, Bound>): boolean {
  const own = bounds.get(column);
  if (!own) return false;
  const rank = ({ level, side }: Bound): number => level ?? 0.5 + side;
  return table.columns.some((other) => {
    const bound = bounds.get(other);
    const isPoint = own.side !== 0 && other.name === own.model;
    const direction = bound?.model === own.model ? Math.sign(rank(own) - rank(bound)) : isPoint ? own.side : 0;
    if (direction === 0) return false;
    const gaps = Array.from(
      table.lines.subarray(0, 300),
      (_, row) => roughly(column.cell(row)) - roughly(other.cell(row)),
    );
    const known = gaps.filter((gap) => !Number.isNaN(gap));
    return known.filter((gap) => direction * gap >= 0).length >= MOSTLY * known.length;
  });
}
