# What all methods share: the rules for a component's interval and for a difference of components, and the lists of
# a result.

# One component, from its t estimate and the p-value of its test of zero.
component <- function(estimate, p_zero, on_roots, level) {
  root <- sqrt(estimate$estimate)
  ends <- if (on_roots) {
    pmax(0, root + (estimate$interval - estimate$estimate) / (2 * root))^2
  } else {
    pmax(0, estimate$interval)
  }
  modifyList(estimate, list(interval = c(if (p_zero > 1 - level) 0 else ends[1], ends[2]), pValue = p_zero))
}

# A difference of components. The interior p-value holds when both are positive; the second term covers both being
# zero. The interval is made to agree with the p-value.
component_difference <- function(difference, p_interior, p_zeros, level) {
  p <- min(1, max(p_interior, length(p_zeros) * min(p_zeros)))
  interval <- agreeing(difference$interval, difference$estimate, p, level)
  modifyList(difference, list(interval = interval, pValue = p, pValueInterior = p_interior))
}

# The interval stretched to zero, or cut there.
agreeing <- function(interval, estimate, p, level) {
  if (p > 1 - level) range(0, interval) else sign(estimate) * pmax(0, sign(estimate) * interval)
}

without <- function(items, names) items[setdiff(names(items), names)]

each_named <- function(items, describe) {
  unname(Map(function(name, item) c(list(name = name), describe(item)), names(items), items))
}

# All pairs of `items`, or each other one against the baseline.
each_pair <- function(items, describe, baseline = NULL) {
  if (length(items) < 2) return(list())
  pairs <- if (is.null(baseline)) {
    combn(names(items), 2, simplify = FALSE)
  } else {
    lapply(setdiff(names(items), baseline), c, baseline)
  }
  lapply(pairs, function(p) c(list(first = p[1], second = p[2]), describe(items[[p[1]]], items[[p[2]]])))
}

# Adds Holm's adjustment over the pairs, for each kind of difference.
holm_adjusted <- function(result) {
  for (key in intersect(c("score", "mcb", "dsc"), names(result$pairs[[1]]))) {
    adjusted <- p.adjust(sapply(result$pairs, function(pair) pair[[key]]$pValue), "holm")
    for (i in seq_along(adjusted)) result$pairs[[i]][[key]]$pValueAdjusted <- adjusted[i]
  }
  result
}
