set.seed(1)
losses <- data.frame(ours = rexp(200), theirs = 1.3 * rexp(200))
rank_scores(losses)
