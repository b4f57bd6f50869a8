import { isSuspect } from "../../warnings.js";
import type { Judge } from "../evidence.js";
import { type AnyComparison, type AnyForecast, ranking } from "../verdicts.js";
import { type Claim, disputes, having, names, withP } from "./claims.js";

/** Up to this many forecasts, each is named with its p-value. */
const mostWithP = 3;

/** The tests that MCB is zero, and those that DSC is, over all the forecasts. */
export function componentFindings(result: AnyComparison, judge: Judge, namesCommands: boolean): string[] {
  const forecasts: readonly AnyForecast[] = ranking(result);
  const [mcb, dsc] = (["mcb", "dsc"] as const).map((part) =>
    forecasts.map((forecast) => ({ ...judge.forecast(forecast, (one) => one[part]?.pValue), words: forecast.name })),
  );
  // `sdi recalibrate` takes one plain series. Where the question itself is in doubt, it is not the next step.
  const isPlain = result.times === undefined && !result.settings.weighted && !("quantiles" in result);
  const advice =
    isPlain && !result.warnings.some(isSuspect) && having(mcb, "both").length > 0
      ? [`To see what mending it gains, recalibrate out of sample${namesCommands ? " (sdi recalibrate)" : ""}.`]
      : [];
  return [
    [...sentences(mcb, "miscalibration", judge), ...advice].join(" "),
    sentences(dsc, "discrimination", judge).join(" "),
  ];
}

function sentences(claims: readonly Claim[], noun: string, judge: Judge): string[] {
  const showsP = claims.length <= mostWithP;
  const who = (kept: readonly Claim[], conjunction: string): string => {
    if (!showsP && kept.length === claims.length)
      return `${conjunction === "or" ? "any of the" : "all"} ${kept.length} forecasts`;
    return names(
      kept.map((claim) => (showsP ? withP(claim, judge.size) : claim.words)),
      conjunction,
    );
  };
  const shown = who(having(claims, "both"), "and");
  const open = who(having(claims, "none"), "or");
  const untested = who(having(claims, "untested"), "or");
  return [
    ...(shown ? [`There is evidence of ${noun} in ${shown}${open ? `, but not in ${open}` : ""}.`] : []),
    ...(open && !shown ? [`There is no clear evidence of ${noun} in ${open}.`] : []),
    ...disputes(claims, judge, (listed) => `finds ${noun} in ${listed}`, showsP),
    ...(untested ? [`The test of ${noun} could not be computed for ${untested}.`] : []),
  ];
}
