import {
  type AnyComparison,
  type AnyForecast,
  type AnyPair,
  crossChecks,
  decidingP,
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
  pair(pair: AnyPair, pValue: PValue<AnyPair>): Evidence;
  /** A difference in one part, by Holm's p-values where there are any. */
  difference(pair: AnyPair, part: Part): Evidence;
  /** That a forecast is among the best, for a result with a confidence set. */
  membership(name: string): Evidence;
}

export function judgeOf(result: AnyComparison): Judge {
  const size = significance(result);
  const checks = crossChecks(result);
  const weigh = <Subject>(subject: Subject, twin: Subject | undefined, pValue: PValue<Subject>): Evidence => {
    const [p, robustP] = [pValue(subject) ?? null, twin && pValue(twin)] as [number | null, Evidence["robustP"]];
    return { p, robustP, support: support(p, robustP, size) };
  };
  const pair: Judge["pair"] = (subject, pValue) => weigh(subject, checks.pair(subject), pValue);
  const { method } = result.settings;
  return {
    size,
    mainTest: method === "standard" && isDecomposed(result) ? "the paper's test" : `the ${method} test`,
    forecast: (subject, pValue) => weigh(subject, checks.forecast(subject.name), pValue),
    pair,
    difference: (subject, part) => pair(subject, ({ [part]: difference }) => difference && decidingP(difference)),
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

/** What a result has too few of for its tests to be trusted, if anything. */
export function shortage({ n, times }: AnyComparison): { count: number; noun: string } | undefined {
  if (times !== undefined && times < fewTimes) return { count: times, noun: "time" };
  return n < fewRows ? { count: n, noun: "row" } : undefined;
}

/** `shortage` in words. */
export const shortageRule = `fewer than ${fewRows} rows, or pooled over fewer than ${fewTimes} times`;
