import type { Backtests, ForecastBacktests, HitTest } from "@sdi/backtests";
import { rejects } from "../verdicts.js";

/** Backtests carry no level of their own, so their findings are stated at this one. */
export const backtestSize = 0.05;

/** Tests under one question overlap, so they are named together and never counted as votes. */
export const questions = {
  number: "Right number?",
  timing: "Random timing?",
  joint: "Both at once?",
  shortfall: "ES deep enough?",
} as const;

export type Question = keyof typeof questions;

type Result = Pick<HitTest, "pValue" | "pValueSimulated"> & Partial<Pick<HitTest, "statistic">>;

interface TestEntry {
  /** Its name in CSV. */
  readonly key: string;
  readonly name: string;
  readonly question: Question;
  readonly source: string;
  /** The distribution behind its `pValue`. */
  readonly law: string;
  /** With fewer hits expected, the validity study finds that it rejects a correct model twice as often as it should. */
  readonly fewestHits?: number;
  of(forecast: ForecastBacktests): Result | undefined;
}

const noldeZiegel = "Nolde and Ziegel (2017)";
const engleManganelli = "Engle and Manganelli (2004)";
const christoffersen = "Christoffersen (1998)";
const acerbiSzekely = "Acerbi and Székely (2014)";

/** Every test, by question. */
export const backtestEntries: readonly TestEntry[] = [
  { key: "uc", name: "UC", question: "number", source: `after ${christoffersen}`, law: "F", of: ({ uc }) => uc },
  { key: "kupiec", name: "Kupiec", question: "number", source: "Kupiec (1995)", law: "χ²", of: ({ kupiec }) => kupiec },
  {
    key: "basel",
    name: "Basel",
    question: "number",
    source: "Basel Committee (1996)",
    law: "binomial",
    of: ({ basel }) => basel,
  },
  { key: "nz", name: "NZ", question: "number", source: noldeZiegel, law: "normal", of: ({ nz }) => nz },
  {
    key: "independence",
    name: "Independence",
    question: "timing",
    source: christoffersen,
    law: "χ²",
    of: ({ independence }) => independence,
  },
  {
    key: "duration",
    name: "Duration",
    question: "timing",
    source: "Christoffersen and Pelletier (2004)",
    law: "χ²",
    of: ({ duration }) => duration,
  },
  {
    key: "christoffersen",
    name: "Christoffersen",
    question: "joint",
    source: christoffersen,
    law: "χ²",
    of: (forecast) => forecast.christoffersen,
  },
  { key: "cc", name: "CC", question: "joint", source: engleManganelli, law: "χ²", of: ({ cc }) => cc },
  { key: "dq", name: "DQ", question: "joint", source: engleManganelli, law: "χ²", of: ({ dq }) => dq },
  { key: "dqx", name: "DQX", question: "joint", source: engleManganelli, law: "χ²", of: ({ dqx }) => dqx },
  {
    key: "nzConditional",
    name: "NZ conditional",
    question: "joint",
    source: noldeZiegel,
    law: "normal",
    of: ({ nzConditional }) => nzConditional,
  },
  {
    key: "vqr",
    name: "VQR",
    question: "joint",
    source: "Gaglianone et al. (2011)",
    law: "χ²",
    fewestHits: 25,
    of: ({ vqr }) => vqr,
  },
  {
    key: "z2Normal",
    name: "Z2 (normal)",
    question: "shortfall",
    source: acerbiSzekely,
    law: "simulation",
    of: ({ shortfall }) => shortfall && { statistic: shortfall.z2.statistic, pValue: shortfall.z2.pValueNormal },
  },
  {
    key: "z2Student",
    name: "Z2 (Student)",
    question: "shortfall",
    source: acerbiSzekely,
    law: "simulation",
    of: ({ shortfall }) => shortfall && { statistic: shortfall.z2.statistic, pValue: shortfall.z2.pValueStudent },
  },
  {
    key: "residuals",
    name: "Residuals",
    question: "shortfall",
    source: "McNeil and Frey (2000)",
    law: "bootstrap",
    of: ({ shortfall }) => shortfall?.residuals,
  },
  {
    key: "calibration",
    name: "Calibration",
    question: "shortfall",
    source: noldeZiegel,
    law: "χ²",
    fewestHits: 25,
    of: ({ shortfall }) => shortfall?.calibration,
  },
];

/** One test of one forecast, by the p-value that the findings use: the simulated one where there is one. */
export interface Judged extends Pick<TestEntry, "key" | "name" | "question" | "source"> {
  readonly statistic: number | null;
  readonly pValue: number | null;
  /** Where that p-value comes from. */
  readonly law: string;
  /** `unreliable`: too few hits are expected for its p-value to count, whatever it is. */
  readonly verdict: "rejected" | "not rejected" | "unreliable" | "not computed";
}

export function judge({ expectedHits, settings }: Backtests, forecast: ForecastBacktests): Judged[] {
  return backtestEntries.flatMap(({ of, fewestHits = 0, ...entry }) => {
    const test = of(forecast);
    if (!test) return [];
    const pValue = test.pValueSimulated ?? test.pValue;
    const isWald = settings.covariance === "hac" && entry.source === engleManganelli;
    const law = test.pValueSimulated === undefined ? (isWald ? "F" : entry.law) : "simulation";
    const verdict = verdictOn(pValue, (forecast.expectedHits ?? expectedHits) >= fewestHits);
    return [{ ...entry, statistic: test.statistic ?? null, pValue, law, verdict }];
  });
}

function verdictOn(pValue: number | null, reliable: boolean): Judged["verdict"] {
  if (pValue === null) return "not computed";
  if (!reliable) return "unreliable";
  return rejects(pValue, backtestSize) ? "rejected" : "not rejected";
}
