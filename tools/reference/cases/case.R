# A case names one of SDI's functions, the columns of a table that are its data, and its options.

# `expect` gets the data, with numbers in place of the columns' names, and returns what SDI must return.
case <- function(name, call, table, columns, options, expect) {
  if (!is.null(columns$forecasts) && !is.list(columns$forecasts)) columns$forecasts <- named(columns$forecasts)
  data <- rapply(columns, function(names) drop(as.matrix(tables[[table]][names], rownames.force = FALSE)), how = "list")
  set.seed(1)
  list(name = name, call = call, table = table, columns = columns, options = options, expected = expect(data))
}

# Columns that keep their names.
named <- function(columns) as.list(setNames(columns, columns))

score_of <- function(options) score_named(if (is.null(options$score)) "squared-error" else options$score)

rows_of <- function(data, options) {
  n <- length(if (is.null(data$scores)) data$outcome else data$scores[[1]])
  panel(if (is.null(data$time)) 1:n else data$time, data$weights, options$cosines)
}

losses_of <- function(data, options) sapply(data$forecasts, score_of(options)$loss, data$outcome)

# What SDI's `compare` gives for these data and options.
expected_comparison <- function(data, options) {
  robust <- identical(options$method, "robust") || !is.null(c(options$cosines, data$time, data$weights))
  covariates <- do.call(cbind, as.list(data$covariates))
  arguments <- list(data$outcome, data$forecasts, score_of(options), covariates = covariates)
  result <- if (robust) {
    own <- without(options, c("score", "adjust", "method", "cosines"))
    do.call(robust_compare, c(arguments, list(rows = rows_of(data, options)), own))
  } else {
    do.call(compare, c(arguments, without(options, c("score", "adjust"))))
  }
  if (identical(options$adjust, "holm")) holm_adjusted(result) else result
}

compare_case <- function(name, table, columns, ...) {
  options <- list(...)
  case(name, "compare", table, columns, options, function(data) expected_comparison(data, options))
}

two_means <- list(outcome = "y", forecasts = c("sharp", "biased"))
three_means <- list(outcome = "y", forecasts = c("sharp", "biased", "noisy"))
five_means <- list(outcome = "y", forecasts = c("sharp", "biased", "noisy", "chance", "guess"))
one_mean <- list(outcome = "y", forecast = "biased")
two_positive <- list(outcome = "y", forecasts = c("close", "rough"))
two_vars <- list(outcome = "y", forecasts = c("tracking", "flat"))
with_hint <- list(covariates = named("hint"))
