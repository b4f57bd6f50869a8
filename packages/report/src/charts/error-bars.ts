import type { Comparison, QuantileComparison } from "@sdi/inference";
import { mainTest } from "../content/evidence.js";
import { crossChecks, hasCrossCheck, hasTests, referenceForecast, referencePairs } from "../content/verdicts.js";
import type { Extent } from "../svg/axis.js";
import { element, rounded } from "../svg/element.js";
import type { LegendEntry } from "../svg/legend.js";
import { type Area, horizontal, type Mark, stroke, vertical } from "../svg/marks.js";
import { colors } from "../svg/theme.js";
import type { Point } from "../svg/thin-line.js";
import { formatPercent } from "../text/numbers.js";
import { evidenceIn, intervalsClause } from "./evidence.js";

export type Decomposed = Comparison<null> | QuantileComparison;
export type PlottedForecast = Decomposed["forecasts"][number] & { readonly color: string };

/** The uncertainty on the MCB–DSC plot. */
export interface ErrorBars {
  /** The ends of the bars along each axis. */
  readonly ends: Readonly<Record<"mcb" | "dsc", readonly number[]>>;
  readonly marks: readonly Mark[];
  readonly key: readonly LegendEntry[];
  /** For the caption. */
  readonly note: string;
}

interface Bar {
  readonly forecast: PlottedForecast;
  readonly part: "mcb" | "dsc";
  readonly ends: Extent;
  readonly robust: boolean;
}

/** The bars of more forecasts than this are a tangle. */
const mostWithBars = 4;
const crosshair = { color: colors.muted, width: 1, dash: "1 3" };

/**
 * Bars for each forecast's differences from the reference, since those are what is tested. Its own intervals would
 * mostly show noise that all forecasts share, and overlap where the differences are clear. A lone forecast has its own.
 */
export function errorBars(result: Decomposed, forecasts: readonly PlottedForecast[]): ErrorBars {
  const none = { ends: { mcb: [], dsc: [] }, marks: [], key: [] };
  if (!hasTests(result)) return { ...none, note: "" };
  if (forecasts.length > mostWithBars)
    return { ...none, note: " The figure of the differences sets each against one of them, with intervals." };
  const reference =
    result.pairs.length > 0 ? forecasts.find(({ name }) => name === referenceForecast(result)) : undefined;
  const bars = reference ? differenceBars(result, forecasts, reference) : ownBars(result, forecasts[0]);
  const endsOf = (part: Bar["part"]): number[] => bars.flatMap((bar) => (bar.part === part ? bar.ends : []));
  const level = formatPercent(result.settings.level);
  const interval = reference ? `${level} interval of the difference from ${reference.name}` : `${level} interval`;
  return {
    ends: { mcb: endsOf("mcb"), dsc: endsOf("dsc") },
    marks: [
      ...(reference
        ? [vertical(reference.mcb.estimate, crosshair), horizontal(reference.dsc.estimate, crosshair)]
        : []),
      ...bars.map((bar) => (area: Area) => drawBar(bar, area)),
    ],
    key: [
      {
        text: hasCrossCheck(result) ? `${interval}, by ${mainTest(result)}` : interval,
        color: colors.ink,
        width: 2,
        shape: "bar",
      },
      ...(hasCrossCheck(result)
        ? [{ text: "By the robust test", color: colors.ink, width: 0.7, shape: "bar" } as const]
        : []),
    ],
    note: reference
      ? ` The bars are the ${intervalsClause(result)} of each forecast's differences from ${reference.name}, through ` +
        "which the dotted lines run. A bar that stops short of a dotted line is evidence of a difference, and one that " +
        "ends in an arrow goes on."
      : ` The bars are its ${intervalsClause(result)}.`,
  };
}

function differenceBars(result: Decomposed, forecasts: readonly PlottedForecast[], reference: PlottedForecast): Bar[] {
  const evidenceOn = evidenceIn(result);
  return referencePairs(result).flatMap((pair) =>
    forecasts
      .filter(({ name }) => name === pair.first)
      .flatMap((forecast) =>
        barsOf(forecast, (part) => {
          const { interval, whisker } = evidenceOn(pair, part);
          const origin = reference[part].estimate;
          return [interval, whisker].map((ends) => ends && [origin + ends[0], origin + ends[1]]);
        }),
      ),
  );
}

function ownBars(result: Decomposed, forecast: PlottedForecast): Bar[] {
  const robust = crossChecks(result).forecast(forecast.name);
  return barsOf(forecast, (part) => [forecast[part].interval, robust?.[part]?.interval ?? null]);
}

/** `intervals` gives the main interval and then the robust one. */
function barsOf(forecast: PlottedForecast, intervals: (part: Bar["part"]) => readonly (Extent | null)[]): Bar[] {
  return (["mcb", "dsc"] as const).flatMap((part) =>
    intervals(part).flatMap((ends, i) => (ends ? [{ forecast, part, ends, robust: i === 1 }] : [])),
  );
}

/** A bar ends in a tick, or in an arrow where the frame cuts it. */
function drawBar({ forecast, part, ends, robust }: Bar, area: Area): string {
  const [scale, length] = part === "mcb" ? [area.x, area.width] : [area.y, area.height];
  const fixed = part === "mcb" ? area.y(forecast.dsc.estimate) : area.x(forecast.mcb.estimate);
  const through = (...points: Point[]): string =>
    `M${points.map(([along, across]) => (part === "mcb" ? [along, fixed + across] : [fixed + across, along]).map(rounded).join(" ")).join("L")}`;
  const pixels = ends.map(scale);
  const [from, to] = pixels.map((pixel) => Math.max(1, Math.min(length - 1, pixel)));
  const size = robust ? 2.5 : 3.5;
  const caps = [from, to].map((end, i) => {
    const back = end + 5 * Math.sign(end - pixels[i]);
    return through([back, -size], [end, 0], [back, size]);
  });
  const path = stroke(through([from, 0], [to, 0]) + caps.join(""), {
    color: forecast.color,
    width: robust ? 0.7 : 2,
  });
  return element("g", { "data-bar": part }, path);
}
