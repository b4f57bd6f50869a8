import type { Read } from "./opening.js";
import {
  type AnyComparison,
  type AnyForecast,
  type AnyPair,
  crossChecks,
  decidingP,
  hasFewOrigins,
  hasSlowSeries,
  isDecomposed,
  type Part,
  type Support,
  significance,
  support,
} from "./verdicts.js";

/** One hypothesis, under the method that was asked for and under the cross-check. */
export interface Evidence {
  readonly p: number | null;
  /** `undefined` where there is no cross-check. */
  readonly robustP: number | null | undefined;
  readonly support: Support;
}

type PValue<Subject> = (subject: Subject) => number | null | undefined;

/** Weighs a result's tests, so that its tables and its sentences go by the same p-values. */
export interface Judge {
  readonly size: number;
  /** What a sentence calls the test that the robust one checks. */
  readonly mainTest: string;
  forecast(forecast: AnyForecast, pValue: PValue<AnyForecast>): Evidence;
  /** That a forecast's MCB or DSC is above zero. */
  component(forecast: AnyForecast, part: "mcb" | "dsc"): Evidence;
  /** A test that has no cross-check. */
  alone(p: number | null): Evidence;
  pair(pair: AnyPair, pValue: PValue<AnyPair>): Evidence;
  /** A difference in one part, by `decidingP`. */
  difference(pair: AnyPair, part: Part): Evidence;
  /** That a forecast is among the best, for a result with a confidence set. */
  membership(name: string): Evidence;
}

export function judgeOf(result: AnyComparison): Judge {
  const size = significance(result);
  const checks = crossChecks(result);
  const isWithheld = hasFewOrigins(result);
  const isSlow = hasSlowSeries(result);
  const weigh = <Subject>(subject: Subject, twin: Subject | undefined, pValue: PValue<Subject>): Evidence => {
    const [p, robustP] = [pValue(subject) ?? null, twin && pValue(twin)] as [number | null, Evidence["robustP"]];
    return { p, robustP, support: isWithheld ? "untested" : support(p, robustP, size) };
  };
  const pair: Judge["pair"] = (subject, pValue) => weigh(subject, checks.pair(subject), pValue);
  return {
    size,
    mainTest: mainTest(result),
    forecast: (subject, pValue) => weigh(subject, checks.forecast(subject.name), pValue),
    component(subject, part) {
      const evidence = weigh(subject, checks.forecast(subject.name), (one) => one[part]?.pValue);
      return isSlow || (part === "dsc" && hasShortSeries(result)) ? { ...evidence, support: "untested" } : evidence;
    },
    alone: (p) => weigh(p, undefined, () => p),
    pair,
    difference(subject, part) {
      const evidence = pair(subject, ({ [part]: difference }) => difference && decidingP(difference));
      return isSlow && part !== "score" ? { ...evidence, support: "untested" } : evidence;
    },
    membership: (name) => {
      const [main, robust] = [result.confidenceSet, checks.confidenceSet].map((set) =>
        set?.forecasts.find((forecast) => forecast.name === name),
      );
      // The set itself decides who is in it, so that no sentence can contradict `included`.
      const asP = (member: typeof main): number | undefined => member && Number(member.included);
      return {
        p: main?.pValue ?? null,
        robustP: robust?.pValue,
        support: support(asP(main) ?? null, asP(robust), size),
      };
    },
  };
}

/** Below these, the library warns that p-values are rough, and the findings say how little they rest on. */
const fewRows = 50;
const fewTimes = 20;

/** What the tests count as their observations, and how many there are. */
export function observations(result: AnyComparison & Read): { count: number; noun: string } {
  const { n, times, settings, reading } = result;
  if (settings.across) return { count: settings.across.units, noun: "unit" };
  const period = /^(?:hour|day|week|month|quarter|year)$/i.exec(reading?.time?.column ?? "")?.[0].toLowerCase();
  return { count: times ?? n, noun: period ?? (times === undefined ? "row" : "time") };
}

/** What a result has too few of for its tests to be trusted, if anything. */
export function shortage(result: AnyComparison): { count: number; noun: string } | undefined {
  const observed = observations(result);
  if (observed.count < fewTimes) return observed;
  return result.n < fewRows ? { count: result.n, noun: "row" } : undefined;
}

/** With fewer times in the median series, the test that DSC is zero within series rejects too often. */
export const fewTimesInSeries = 30;

export function hasShortSeries(result: AnyComparison): boolean {
  return isDecomposed(result) && (result.settings.within?.medianTimes ?? fewTimesInSeries) < fewTimesInSeries;
}

/** What to call the test that the cross-check stands beside. */
export function mainTest(result: AnyComparison): string {
  const { method } = result.settings;
  return method === "standard" && isDecomposed(result) ? "the paper's test" : `the ${method} test`;
}

/** `shortage` in words. */
export const shortageRule = `fewer than ${fewRows} rows, or pooled over fewer than ${fewTimes} times`;
