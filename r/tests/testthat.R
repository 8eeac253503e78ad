library(testthat)
library(crabmse)

test_check("crabmse")
