# Times the R baseline as calls.ts times SDI, and prints the same three numbers.
# Arguments: the baseline's file, a score, the number of calls, and one or more CSV files.
args <- commandArgs(trailingOnly = TRUE)
source(args[1], chdir = TRUE)
score <- score_named(args[2])
tables <- lapply(args[-(1:3)], read.csv)
run <- function(table) compare(table$y, as.list(table[-1]), score)
now <- function() as.numeric(Sys.time()) * 1000
times <- sapply(seq_len(as.integer(args[3])) - 1, function(i) {
  start <- now()
  run(tables[[i %% length(tables) + 1]])
  now() - start
})
cat(times[1], median(times), format(run(tables[[1]])$pairs[[1]]$dsc$pValue, digits = 15))
