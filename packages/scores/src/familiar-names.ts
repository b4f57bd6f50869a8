import { option, type Phrase, phrase } from "@sdi/core";

const use = (score: string, remark = ""): Phrase => phrase`use ${option("score", score)}${remark}`;

/**
 * What other tools call a score, and what to use here. None is accepted as an alias: most differ from ours by a
 * factor or a root, and a result must not carry numbers other than those that its name promises.
 */
const FAMILIAR: readonly (readonly [names: RegExp, advice: (level: string) => Phrase])[] = [
  [/^(?:msf?e|mspe|se|l2|squared|quadratic|(?:mean)?squarederror|brierscore)$/, () => use("squared-error")],
  [/^(?:rmsf?e|rmspe|rootmeansquarederror)$/, () => use("squared-error", ", whose mean is its square and ranks alike")],
  [
    /^(?:maf?e|mad|ae|l1|median|absolute|(?:mean)?absoluteerror)$/,
    () => use("quantile:0.5", ", which is half the absolute error"),
  ],
  [
    /^(?:(?:mean)?(?:pinball|check|tick|linlin|quantile)(?:loss|score)?|ql|qs|var)$/,
    (level) => use(`quantile:${level}`, ", with the level of your quantile after the colon"),
  ],
  [/^(?:log|logloss|(?:binary)?crossentropy|bce)$/, () => use("log-loss", " for the probability of an event")],
  [/^(?:mean)?poisson(?:deviance|loss)$/, () => use("poisson")],
  [/^(?:mean)?tweedie(?:deviance|loss)?$/, () => use("tweedie:1.5", ", with your power after the colon")],
  [/^(?:mean)?gamma(?:deviance)?$/, () => use("qlike", ", which is half the gamma deviance")],
  [
    /^(?:s?crps|wis|mqloss|wql|winkler|(?:weighted)?interval(?:score)?)$/,
    () =>
      phrase`for a set of quantiles use ${option("score", "wis")} (compareQuantiles in the library), which tends to the CRPS as the levels fill in, and for draws ${option("score", "crps")} with ${option("sample")} (compareSamples). To test scores that you have computed, use sdi rank (compareScores)`,
  ],
  [
    /^(?:[sw]?mape|mase|rmsse|wape|logs|logscore|nll|energy(?:score)?|rps|dss)$/,
    () =>
      phrase`it has no decomposition here: compute it for each row, and test it with sdi rank (compareScores in the library)`,
  ],
];

/** The way from another tool's name for a score to ours. `level` is what followed the colon. */
export function adviceFor(name: string, level = "0.05"): Phrase | undefined {
  const plain = name.replace(/[-_ ]/g, "");
  return FAMILIAR.find(([names]) => names.test(plain))?.[1](level);
}
