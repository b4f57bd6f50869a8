import type { ScoreOptions } from "@sdi/inference";
import { type Command, Option } from "commander";
import { number } from "./flag-values.js";

/** The flags for the tests that `sdi compare` and `sdi rank` share. */
export interface TestFlags extends Omit<ScoreOptions, "estimator" | "fluctuation"> {
  readonly fluctuation?: number | true;
}

/** The fluctuation test's window as a share of the times, where the flag gives none. */
const WINDOW_SHARE = 0.3;

/** `methodHelp` says which method is the command's default. */
export function addTestOptions(command: Command, methodHelp: string): Command {
  return command
    .optionsGroup("Tests:")
    .addOption(new Option("--method <name>", methodHelp).choices(["standard", "refined", "robust"]))
    .option("--level <number>", "the level of the intervals (default: 0.95)", number)
    .option("--cosines <number>", "for robust, fix the degrees of freedom", number)
    .option("--kernel <name>", "for the others: quadratic-spectral (default), bartlett or parzen")
    .option("--bandwidth <number>", "and a fixed bandwidth (default: Andrews' rule)", number);
}

export function addPairOptions(command: Command): Command {
  return command
    .optionsGroup("Many forecasts, and other views:")
    .option("--baseline <forecast>", "test each other forecast against this one only")
    .addOption(new Option("--adjust <rule>", "adjust p-values for the number of pairs").choices(["holm", "none"]))
    .option("--confidence-set", "find the forecasts that cannot be told from the best")
    .option("--fluctuation [share]", `test for equal skill at every date (default window: ${WINDOW_SHARE})`, number)
    .option("--seed <number>", "for those two (default: 1)", number);
}

export function testOptions(flags: TestFlags): ScoreOptions {
  const { method, level, cosines, kernel, bandwidth, baseline, adjust, confidenceSet, seed } = flags;
  const fluctuation = flags.fluctuation === true ? WINDOW_SHARE : flags.fluctuation;
  return { method, level, cosines, kernel, bandwidth, baseline, adjust, confidenceSet, fluctuation, seed };
}

/** What the progress line calls the work, if there are extras, which then take most of the time. */
export function describeWork(
  flags: TestFlags & { readonly murphy?: boolean; readonly isotonic?: boolean },
): string | undefined {
  const extras = [
    flags.confidenceSet && "the confidence set",
    flags.fluctuation && "the fluctuation test",
    flags.murphy && "Murphy diagrams",
    flags.isotonic && "isotonic fits",
  ].filter(Boolean);
  return extras.length > 0 ? `comparing, with ${extras.join(", ")}` : undefined;
}
