# Prints the seconds that sdir takes on a file's rows as a data frame, and a p-value.
library(sdir)

frame <- read.csv(commandArgs(TRUE), colClasses = c("character", rep("numeric", 3)))
frame$time <- as.POSIXct(frame$time, "UTC", format = "%Y-%m-%dT%H:%M:%S")
seconds <- system.time(result <- compare(frame, outcome = "y"))[["elapsed"]]
cat(seconds, format(result$pairs$mcb_p_value, digits = 15))
