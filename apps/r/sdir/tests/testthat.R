library(testthat)
library(sdir)

test_check("sdir")
