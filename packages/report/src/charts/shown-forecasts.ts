import type { Comparison, ForecastResult } from "@sdi/inference";
import { ranking } from "../content/verdicts.js";
import { type SeriesStyle, seriesStyle } from "../svg/theme.js";

/** More panels than this no longer fit a page. */
export const mostPanels = 12;

export type StyledForecast = ForecastResult & SeriesStyle;

/** The best forecasts, best first. Each keeps the style of its place in the call, so it looks the same in every figure. */
export function shownForecasts(result: Comparison, most = mostPanels): StyledForecast[] {
  return ranking(result)
    .slice(0, most)
    .map((forecast) => ({ ...forecast, ...seriesStyle(result.forecasts.indexOf(forecast)) }));
}

/** A sentence for the caption of a figure that leaves some forecasts out. */
export function omissionNote(shown: number, all: number, which = "with the lowest scores"): string {
  return shown < all ? ` Of the ${all} forecasts, the ${shown} ${which} are shown.` : "";
}
