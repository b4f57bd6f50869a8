# A recalibration and a constant for each series, with the split-half jackknife. `rows` is a panel().

# Each row's scores under the best shift, fit and constant of its group.
group_scores <- function(x, y, score, w, group) {
  scores <- matrix(0, length(y), 3, dimnames = list(NULL, c("s", "c", "e")))
  for (i in split(seq_along(y), group)) {
    own <- w[i] / mean(w[i])
    W <- cbind(1, scale(x[i]))
    constant <- best_constant(y[i], score, own)
    fitted <- drop(W %*% fit_score(W, y[i], score, lapply(list(x[i], 0 * x[i] + constant), qr.solve, a = W), own))
    shifted <- x[i] + best_shift(x[i], y[i], score, own)
    scores[i, ] <- sapply(list(shifted, fitted, constant), score$loss, y[i])
  }
  scores
}

# The columns a, s, c and e, and in `optimism` what is added to the mean of each.
within_part <- function(x, y, score, rows, series, time) {
  late <- ave(time, series, FUN = function(at) match(at, sort(unique(at))) > length(unique(at)) %/% 2)
  whole <- group_scores(x, y, score, rows$w, series)
  halves <- group_scores(x, y, score, rows$w, paste(series, late))
  list(scores = cbind(a = score$loss(x, y), whole), optimism = cbind(a = 0, whole - halves))
}

# A set of quantiles has twice the mean of its levels' parts.
twice_mean <- function(parts) {
  sapply(c("scores", "optimism"), function(key) 2 * Reduce(`+`, lapply(parts, `[[`, key)) / length(parts), simplify = FALSE)
}

compare_within <- function(parts, rows, series, level = 0.95) {
  sums <- list(score = c(1, 0, 0, 0), mcb = c(1, 0, -1, 0), dsc = c(0, 0, -1, 1), unc = c(0, 0, 0, 1))
  estimate <- function(part, weights) {
    plain <- cosine_estimate(drop(part$scores %*% weights), rows)
    shift <- rows$average(part$optimism %*% weights)
    nu <- plain$degreesOfFreedom
    error <- sqrt(plain$standardError^2 + shift^2 / 4)
    c(t_estimate(plain$estimate + shift, error, nu, level), list(degreesOfFreedom = nu))
  }
  untested <- function(part, weights) without(estimate(part, weights), c("interval", "pValue"))
  one_sided <- function(part, key) {
    out <- estimate(part, sums[[key]])
    modifyList(out, list(pValue = pt(-out$estimate / out$standardError, out$degreesOfFreedom)))
  }
  each_series <- function(part) {
    lapply(unique(series), function(key) {
      i <- series == key
      means <- colSums(rows$w[i] * (part$scores + part$optimism)[i, ]) / sum(rows$w[i])
      c(list(key = as.character(key), n = sum(i), share = sum(rows$w[i]) / rows$times), lapply(sums, function(s) sum(s * means)))
    })
  }
  describe <- function(part) {
    list(
      score = without(estimate(part, sums$score), "pValue"),
      mcb = one_sided(part, "mcb"),
      dsc = one_sided(part, "dsc"),
      unconditionalMcb = untested(part, c(1, -1, 0, 0)),
      conditionalMcb = untested(part, c(0, 1, -1, 0)),
      series = each_series(part)
    )
  }
  between <- function(f, g) {
    gap <- Map(`-`, f, g)
    components <- sapply(c("mcb", "dsc"), simplify = FALSE, function(key) {
      difference <- estimate(gap, sums[[key]])
      component_difference(difference, difference$pValue, c(one_sided(f, key)$pValue, one_sided(g, key)$pValue), level)
    })
    c(list(score = estimate(gap, sums$score)), components)
  }
  list(n = length(series), unc = untested(parts[[1]], sums$unc), forecasts = each_named(parts, describe), pairs = each_pair(parts, between))
}
