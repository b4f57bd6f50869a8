sales <- list(outcome = "y", forecasts = c("ours", "theirs"), time = "week", weights = "price")
difference_of <- function(data, options = list()) drop(losses_of(data, options) %*% c(1, -1))
first_pair <- function(...) list(pairs = list(list(...)))

depends_case <- function(name, table, columns, variables, ...) {
  options <- list(dependsOn = variables, ...)
  case(name, "compare", table, columns, options, function(data) {
    frame <- data.frame(lapply(variables, function(z) if (is.character(z)) factor(z, unique(z)) else z))
    Z <- model.matrix(~., frame)[, -1]
    first_pair(dependsOn = depends_on(difference_of(data, options), Z, rows_of(data, options)))
  })
}

on_last <- function(data) {
  d <- difference_of(data)
  first_pair(dependsOn = depends_on(d[-(1:2)], head(d, -2)))
}

monitor_case <- function(name, table, columns) {
  case(name, "compare", table, columns, list(monitor = TRUE), function(data) {
    first_pair(score = list(pValueAnytime = anytime_p(difference_of(data), rows_of(data, list()))))
  })
}

skewed <- function(data) {
  score <- score_named("qlike")
  parts <- lapply(data$forecasts, robust_part, data$outcome, score, rows_of(data, list()))
  tested <- robust_compare(data$outcome, data$forecasts, score)$pairs[[1]]
  interval <- function(d, key) {
    list(interval = agreeing(skewed_interval(d), tested[[key]]$estimate, tested[[key]]$pValue, 0.95))
  }
  first_pair(score = interval(parts[[1]]$a - parts[[2]]$a, "score"), dsc = interval(parts[[2]]$c - parts[[1]]$c, "dsc"))
}

season <- rep_len(c("wet", "dry", "dry", "cold", "wet"), 160)

list(
  depends_case("on a number", "means", two_means, list(hint = tables$means$hint)),
  depends_case("on labels and a number", "positive", two_positive, list(season = season, hint = tables$positive$hint),
    score = "tweedie:1.4"
  ),
  depends_case("on a weighted panel", "stores", sales, list(price = tables$stores$price), score = "quantile:0.6"),
  case("on the difference two steps before", "compare", "means", two_means, list(dependsOn = "last", horizon = 2), on_last),
  monitor_case("the anytime p-value", "means", two_means),
  monitor_case("the anytime p-value of a weighted panel", "stores", sales),
  case("skewed intervals", "compare", "positive", two_positive, list(score = "qlike", skewedIntervals = TRUE), skewed),
  compare_case("the Tweedie deviance", "positive", list(outcome = "count", forecasts = c("close", "rough")),
    score = "tweedie:1.5"
  )
)
