import type { Comparison, ResidualCheck } from "@sdi/inference";
import { type Axis, type Extent, extent, linearAxis, logAxis } from "../svg/axis.js";
import { type Canvas, type Figure, figure } from "../svg/figure.js";
import { legend } from "../svg/legend.js";
import { horizontal, type Mark } from "../svg/marks.js";
import { panels } from "../svg/panels.js";
import { scatter } from "../svg/scatter.js";
import { colors } from "../svg/theme.js";
import { band } from "./band.js";
import { omissionNote, sheets, shownForecasts } from "./shown-forecasts.js";

/** This share of the residuals at each end may lie beyond the axis, so that outliers do not flatten the smoother. */
const outlying = 0.005;
/** The axis is set from a sample of about this many residuals. */
const mostSampled = 4000;

/** What each recalibration leaves, against the forecast, with a smoother and its band. Each panel has its own axes. */
export function residualsFigures(result: Comparison<null>, all: readonly ResidualCheck[], canvas: Canvas): Figure[] {
  const checks = shownForecasts(result).flatMap(({ name }) => all.filter((check) => check.name === name));
  const quantile = result.settings.target.functional === "quantile";
  const shared = (checks.every(({ logScale }) => logScale) ? logAxis : linearAxis)(
    extent(...checks.map(({ forecast }) => forecast)),
  );
  const list = checks.map((check) => {
    const curve = check.curve.map(({ x, estimate, interval: [lower, upper] }) => ({ x, estimate, lower, upper }));
    const bounds = curve.flatMap(({ lower, upper }) => [lower, upper]);
    // A quantile's residuals take two values, far from the smoother, so they are drawn as rugs along the edges.
    const y = quantile
      ? linearAxis(extent([0], bounds), 0.14)
      : linearAxis(extent([0], bounds, bulk(check.residuals)), 0.08);
    const x: Axis = shared.type === "log" ? shared : linearAxis(extent(check.forecast));
    return { title: check.name, x, y, marks: [points(check, quantile), horizontal(0), ...band(curve)] };
  });
  const key = [
    { text: quantile ? "Outcome" : "Residual", color: colors.data, shape: "dot" },
    { text: "Smoother", color: colors.accent },
    { text: "Pointwise 95% band", color: colors.band, shape: "box" },
  ] as const;
  const dots = quantile
    ? "Outcomes at or below the recalibrated quantile are along the top, and the others along the bottom. "
    : "Residuals beyond the axis are drawn at its edge. ";
  const description =
    `What the recalibration leaves unexplained, against the forecast, with a local quadratic smoother. ${dots}` +
    "Where the band stays clear of zero over a long stretch, the recalibration misses a pattern, and MCB and DSC are " +
    `both understated.${omissionNote(checks.length, result.forecasts.length)}`;
  const axes = {
    x: shared,
    y: linearAxis(extent(...list.map(({ y }) => y.domain))),
    xTitle: "Forecast",
    yTitle: quantile ? "Share below, less α" : "Residual",
  };
  return sheets(list, "residuals", "Residual check", canvas).map(({ items, name, title, columns }) =>
    figure({ name, title, description }, canvas.width, [
      legend(key, canvas.width),
      panels(items, canvas, { ...axes, columns }),
    ]),
  );
}

function bulk(residuals: Float64Array): Extent {
  const stride = Math.ceil(residuals.length / mostSampled);
  const sample = new Float64Array(Math.ceil(residuals.length / stride)).map((_, i) => residuals[i * stride]).sort();
  const cut = Math.floor(outlying * sample.length);
  return [sample[cut], sample[sample.length - 1 - cut]];
}

function points({ forecast, residuals }: ResidualCheck, rugs: boolean): Mark {
  const mark = scatter(forecast, residuals, {
    color: colors.data,
    diameter: forecast.length > 1000 ? 2.6 : 3.6,
    opacity: forecast.length > 1000 ? 0.45 : 0.7,
  });
  return (area) => {
    const [top, bottom] = [3, area.height - 4];
    const y = (residual: number): number =>
      rugs ? (residual > 0 ? top : bottom) : Math.max(top, Math.min(bottom, area.y(residual)));
    return mark({ ...area, y });
  };
}
