# What a series had shown by a forecast's origin. `step` numbers the distinct times, and `horizon` counts such steps.

steps_of <- function(time) match(time, sort(unique(time)))

last_outcome <- function(y, step, series, horizon) y[match(paste(series, step - horizon), paste(series, step))]

# `of` gets the outcomes of a row's series up to its origin, in order and each time once, if there are at least 8.
from_past <- function(y, step, series, horizon, of) {
  origin <- step - horizon
  once <- !duplicated(paste(series, step))
  sapply(seq_along(y), function(i) {
    known <- which(once & series == series[i] & step <= origin[i])
    if (length(known) < 8) NA else of(y[known[order(step[known])]])
  })
}

past_mean <- function(...) from_past(..., of = mean)
past_scale <- function(...) from_past(..., of = function(known) mean(abs(diff(known))))
