# The model confidence set (Hansen, Lunde and Nason 2011). `scores` has a named column for each forecast.

DRAWS <- 20000

# Drops the worst forecast until one is left. For the pair in row p of `pairs`, `observed[p]` is the statistic of
# first minus second, and column p of `drawn` holds draws of it under the null.
eliminate <- function(names, pairs, observed, drawn) {
  left <- seq_along(names)
  p_values <- rep(1, length(names))
  running <- 0
  while (length(left) > 1) {
    among <- which(pairs[, 1] %in% left & pairs[, 2] %in% left)
    widest <- among[which.max(abs(observed[among]))]
    worst <- pairs[widest, if (observed[widest] > 0) 1 else 2]
    ranges <- apply(abs(drawn[, among, drop = FALSE]), 1, max)
    running <- max(running, mean(ranges >= abs(observed[widest])))
    p_values[worst] <- running
    left <- setdiff(left, worst)
  }
  list(forecasts = each_named(setNames(p_values, names), function(p) list(pValue = simulated(p, DRAWS))))
}

pair_differences <- function(U, pairs) U[, pairs[, 1], drop = FALSE] - U[, pairs[, 2], drop = FALSE]

# By the stationary bootstrap (Politis and Romano 1994).
bootstrap_set <- function(scores, blockLength = NULL) {
  n <- nrow(scores)
  if (is.null(blockLength)) {
    blockLength <- max(1, min(n / 4, kernel_estimator(scores - rowMeans(scores), "bartlett")$bandwidth))
  }
  pairs <- t(combn(ncol(scores), 2))
  differences <- pair_differences(scores, pairs)
  means <- matrix(replicate(DRAWS, {
    block <- cumsum(c(TRUE, runif(n - 1) < 1 / blockLength))
    rows <- (sample(n, n, TRUE)[block] + 1:n) %% n + 1
    colMeans(differences[rows, , drop = FALSE]) - colMeans(differences)
  }), DRAWS, byrow = TRUE)
  errors <- sqrt(colMeans(means^2))
  set <- eliminate(colnames(scores), pairs, colMeans(differences) / errors, sweep(means, 2, errors, `/`))
  c(set, list(blockLength = blockLength))
}

# By rotation, for "robust": under the null, a difference's mean and its cosines point in a random direction.
rotation_set <- function(scores, rows = panel(seq_len(nrow(scores)))) {
  pairs <- t(combn(ncol(scores), 2))
  differences <- pair_differences(scores, pairs)
  cosines <- rows$cosines(differences)
  nu <- rows$count(rowSums(proportions(cosines^2, 2)))
  unit_columns <- function(V) sweep(V, 2, sqrt(colSums(V^2)), `/`)
  directions <- unit_columns(rbind(sqrt(rows$times) * rows$average(differences), cosines[1:nu, , drop = FALSE]))
  random <- unit_columns(matrix(rnorm((nu + 1) * DRAWS), nu + 1))
  c(eliminate(colnames(scores), pairs, directions[1, ], crossprod(random, directions)), list(degreesOfFreedom = nu))
}
