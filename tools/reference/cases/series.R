# An option that is list(field = NAME) stands for that field of the data.
shops <- list(outcome = "y", forecasts = c("ours", "theirs"), time = "week", series = "shop")
field <- function(name) list(field = name)

rows_where <- function(data, kept) rapply(data, function(v) if (is.matrix(v)) v[kept, ] else v[kept], how = "list")

# The data after transform, relativeTo and scale, without the rows for which one is not known.
changed <- function(data, options) {
  given <- function(name) if (is.list(options[[name]])) data[[options[[name]]$field]] else options[[name]]
  forward <- if (is.null(options$transform)) identity else get(options$transform)
  y <- forward(data$outcome)
  horizon <- if (is.null(options$horizon)) 1 else given("horizon")
  past <- function(of) of(y, steps_of(data$time), data$series, horizon)
  is_ratio <- identical(options$score, "qlike")
  base <- given("relativeTo")
  base <- if (is.null(base)) 0 else if (is.numeric(base)) forward(base) else past(if (base == "last") last_outcome else past_mean)
  scale <- given("scale")
  scale <- if (is.null(scale)) 1 else if (is.numeric(scale)) scale else past(past_scale)
  move <- function(x) (if (is_ratio) forward(x) / base else forward(x) - base) / scale
  data$forecasts <- lapply(data$forecasts, move)
  data$outcome <- move(data$outcome)
  rows_where(data, !is.na(data$outcome))
}

expected_series <- function(data, options) {
  data <- changed(data, options)
  if (isTRUE(options$within)) {
    data <- rows_where(data, ave(data$time, data$series, FUN = function(time) length(unique(time))) >= 12)
  }
  units <- if (!is.null(options$across)) data[[options$across$field]]
  rows <- if (is.null(units)) panel(data$time, data$weights) else panel(units, data$weights, length(unique(units)) - 1)
  y <- data$outcome
  if (!isTRUE(options$within)) {
    if (!is.null(options$alphas)) return(compare_quantiles(y, data$forecasts, options$alphas, rows))
    return(robust_compare(y, data$forecasts, score_of(options), rows))
  }
  part <- function(x, score) within_part(x, y, score, rows, data$series, data$time)
  if (is.null(options$alphas)) return(compare_within(lapply(data$forecasts, part, score_of(options)), rows, data$series))
  parts <- lapply(data$forecasts, function(X) twice_mean(Map(part, asplit(X, 2), lapply(options$alphas, quantile_score))))
  result <- compare_within(parts, rows, data$series)
  result$forecasts <- lapply(result$forecasts, without, c("unconditionalMcb", "conditionalMcb"))
  result
}

series_case <- function(name, more, ...) {
  options <- list(...)
  call <- if (is.null(options$alphas)) "compare" else "compareQuantiles"
  case(name, call, "shops", c(more, without(shops, names(more))), options, function(data) expected_series(data, options))
}

by_size <- list(weights = "size")
intervals <- list(forecasts = list(ours = c("ours_low", "ours"), theirs = c("theirs_low", "theirs")))

list(
  series_case("relative to the last outcome", list(), relativeTo = "last"),
  series_case("each row's own horizon, scaled by the past", list(ahead = "ahead"),
    relativeTo = "last", scale = "past", horizon = field("ahead")
  ),
  series_case("logs relative to their mean, two steps ahead", by_size, transform = "log", relativeTo = "mean", horizon = 2),
  series_case("roots relative to a column, scaled by another", list(base = "ours_low", size = "size"),
    transform = "sqrt", relativeTo = field("base"), scale = field("size"), score = "expectile:0.6"
  ),
  series_case("QLIKE divides", list(), relativeTo = "last", score = "qlike"),
  series_case("growth rates of a set of quantiles", intervals, transform = "log1p", relativeTo = "last", alphas = c(0.21, 0.53)),
  series_case("within series", list(), within = TRUE),
  series_case("within series, weighted and relative", by_size, within = TRUE, relativeTo = "last"),
  series_case("within series, under Poisson deviance", by_size, within = TRUE, score = "poisson"),
  series_case("within series, a set of quantiles", intervals, within = TRUE, alphas = c(0.21, 0.53)),
  series_case("across series", by_size, across = field("series"), relativeTo = "last"),
  series_case("within and across series", list(), within = TRUE, across = field("series"))
)
