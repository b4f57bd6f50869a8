import type { Comparison, ResidualCheck } from "@sdi/inference";
import { extent, linearAxis, logAxis } from "../svg/axis.js";
import { type Canvas, type Figure, figure } from "../svg/figure.js";
import { legend } from "../svg/legend.js";
import { type Area, horizontal } from "../svg/marks.js";
import { type Panel, panels } from "../svg/panels.js";
import { scatter } from "../svg/scatter.js";
import { colors } from "../svg/theme.js";
import { band } from "./band.js";
import { omissionNote, shownForecasts } from "./shown-forecasts.js";

/** What each recalibration leaves, against the forecast, with a smoother and its band. */
export function residualsFigure(result: Comparison, all: readonly ResidualCheck[], canvas: Canvas): Figure {
  const checks = shownForecasts(result).flatMap(({ name }) => all.filter((check) => check.name === name));
  const quantile = result.settings.target.functional === "quantile";
  const x = (checks.every(({ logScale }) => logScale) ? logAxis : linearAxis)(
    extent(...checks.map(({ forecast }) => forecast)),
  );
  const bands = checks.flatMap(({ curve }) => curve.map(({ interval }) => interval));
  // A quantile's residuals take two values, far from the smoother, so they are drawn as rugs along the edges.
  const y = quantile
    ? linearAxis(extent([0], ...bands), 0.14)
    : linearAxis(extent([0], ...bands, ...checks.map(({ residuals }) => residuals)));
  const list = checks.map(
    (check): Panel => ({
      title: check.name,
      marks: [
        (area) => points(check, quantile ? rugArea(area) : area),
        horizontal(0),
        ...band(
          check.curve.map(({ x, estimate, interval }) => ({ x, estimate, lower: interval[0], upper: interval[1] })),
        ),
      ],
    }),
  );
  const key = [
    {
      text: quantile ? "Outcome at or below the fit (top), or above it (bottom)" : "Residual",
      color: colors.data,
      shape: "dot",
    },
    { text: "Local quadratic smoother", color: colors.accent },
    { text: "Pointwise 95% band", color: colors.band, shape: "box" },
  ] as const;
  const yTitle = quantile ? "Share below, less α" : "Residual";
  return figure(
    {
      name: "residuals",
      title: "Residual check",
      description:
        "What the recalibration leaves unexplained, against the forecast. Where the band stays clear of zero over a " +
        "long stretch, the recalibration misses a pattern, and MCB and DSC are both understated." +
        omissionNote(checks.length, result.forecasts.length),
    },
    canvas.width,
    [legend(key, canvas.width), panels(list, canvas, { x, y, xTitle: "Forecast", yTitle })],
  );
}

function rugArea(area: Area): Area {
  return { ...area, y: (residual) => (residual > 0 ? 4 : area.height - 5) };
}

function points({ forecast, residuals }: ResidualCheck, area: Area): string {
  return scatter(forecast, residuals, {
    color: colors.muted,
    diameter: forecast.length > 1000 ? 2.6 : 3.6,
    opacity: 0.35,
  })(area);
}
