import { exceptions } from "./exceptions.js";
import { lastYear } from "./last-year.js";
import type { BacktestSection } from "./section.js";
import { shortfall } from "./shortfall.js";
import { tests } from "./tests.js";
import { wholeSample } from "./whole-sample.js";

/** The sections of a backtest, in the order that every format shows them. */
export const backtestSections: readonly BacktestSection[] = [lastYear, wholeSample, tests, shortfall, exceptions];
