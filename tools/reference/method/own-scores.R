# Scores that the user computed: their means and differences, with no decomposition.
compare_scores <- function(scores, rows = panel(seq_along(scores[[1]])), level = 0.95, baseline = NULL) {
  list(
    n = length(rows$w),
    forecasts = each_named(scores, function(u) list(score = without(cosine_estimate(u, rows, level), "pValue"))),
    pairs = each_pair(scores, function(u, v) list(score = cosine_estimate(u - v, rows, level)), baseline)
  )
}
