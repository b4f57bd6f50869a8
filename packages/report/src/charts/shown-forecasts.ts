import {
  type AnyComparison,
  type AnyPair,
  hasManyPairs,
  leadingPairs,
  ranking,
  referenceForecast,
} from "../content/verdicts.js";
import type { Canvas } from "../svg/figure.js";
import { type SeriesStyle, seriesStyle } from "../svg/theme.js";

/** More panels than this no longer fit a page. */
export const mostPanels = 12;
/** Panels that must be read in detail come no more than this many to a figure. */
const mostLargePanels = 6;

/** The best forecasts, best first. Each keeps the style of its place in the call, so it looks the same in every figure. */
export function shownForecasts<Result extends AnyComparison>(
  result: Result,
  most = mostPanels,
): (Result["forecasts"][number] & SeriesStyle)[] {
  const given: readonly object[] = result.forecasts;
  return ranking(result)
    .slice(0, most)
    .map((forecast) => ({ ...forecast, ...seriesStyle(given.indexOf(forecast)) }));
}

/** A sentence for the caption of a figure that leaves some forecasts out. */
export function omissionNote(shown: number, all: number, which = "that rank best"): string {
  return shown < all ? ` Of the ${all} forecasts, the ${shown} ${which} are shown.` : "";
}

export interface ShownPairs {
  /** Each with the parts of its title. */
  readonly pairs: readonly { readonly pair: AnyPair; readonly title: readonly string[] }[];
  /** What is subtracted from what. */
  readonly subject: string;
  /** The end of the caption. */
  readonly note: string;
}

/** All of a few pairs, or else the best forecasts, each less the reference. */
export function shownPairs(result: AnyComparison, most = mostPanels): ShownPairs {
  const all = leadingPairs(result);
  const many = hasManyPairs(result);
  return {
    pairs: all
      .slice(0, most)
      .map((pair) => ({ pair, title: many ? [pair.first] : [pair.first, `−\u00a0${pair.second}`] })),
    subject: many ? `Each forecast minus ${referenceForecast(result)}` : "First forecast minus second",
    note: all.length > most ? ` The ${most} that rank best are shown.` : "",
  };
}

export interface Sheet<Item> {
  readonly items: readonly Item[];
  readonly name: string;
  readonly title: string;
  readonly columns: number;
}

/** Spreads large panels over as many figures as they need: `name`, then `name-2`, and so on. */
export function sheets<Item>(all: readonly Item[], name: string, title: string, { width }: Canvas): Sheet<Item>[] {
  const count = Math.ceil(all.length / mostLargePanels);
  const columns = Math.max(1, Math.min(all.length, all.length === 4 ? 2 : 3, Math.floor(width / 250)));
  return Array.from({ length: count }, (_, i) => ({
    items: all.slice(i * mostLargePanels, (i + 1) * mostLargePanels),
    name: i === 0 ? name : `${name}-${i + 1}`,
    title: count === 1 ? title : `${title} (${i + 1} of ${count})`,
    columns,
  }));
}
