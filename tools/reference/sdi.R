# SDI's statistics stated plainly in R, on the packages sandwich and quantreg. Results have the shape of SDI's JSON.
# It covers regular data only: no constant forecasts, collinear regressors or perfect fits.
#
#   source("tools/reference/sdi.R", chdir = TRUE)
#   compare(y, list(ours = ours, theirs = theirs), squared_error())
suppressMessages({
  library(sandwich)
  library(quantreg)
})
for (file in list.files("method", full.names = TRUE)) source(file)
