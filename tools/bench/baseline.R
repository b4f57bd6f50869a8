# Times the R baseline as timing.ts does. Arguments: the baseline's file, a score, and one or more CSV files.
# Prints the milliseconds a call, and the first file's p-value of equal DSC.
args <- commandArgs(trailingOnly = TRUE)
source(args[1], chdir = TRUE)
score <- score_named(args[2])
tables <- lapply(args[-(1:2)], read.csv)
run <- function(table) compare(table$y, as.list(table[-1]), score)
now <- function() as.numeric(Sys.time()) * 1000
batch <- function() {
  start <- now()
  calls <- 0
  while (now() - start < 100) for (table in tables) { run(table); calls <- calls + 1 }
  (now() - start) / calls
}
p <- run(tables[[1]])$pairs[[1]]$dsc$pValue
batches <- replicate(if (nrow(tables[[1]]) > 10000) 4 else 25, batch())
cat(min(batches), format(p, digits = 15))
