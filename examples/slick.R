# Builds the file that the Slick viewer opens, from the tables of `crab-mse report DIR --slick FOLDER`.
#   Rscript slick.R FOLDER study.slick
# To view it: Slick::App(slick = readRDS("study.slick"), options = list(host = "127.0.0.1"))
# The R package's mse_slick() does the same in one call. This script uses its code, and does not need it installed.

script <- if (sys.nframe() == 0) sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)) else sys.frame(1)$ofile
# Rscript writes a space in the script's path as ~+~.
code <- file.path(dirname(gsub("~+~", " ", script, fixed = TRUE)), "..", "r", "R")
source(file.path(code, "tables.R"))
source(file.path(code, "slick.R"))

if (sys.nframe() == 0) {
  paths <- commandArgs(trailingOnly = TRUE)
  if (length(paths) != 2) stop("Usage: Rscript slick.R FOLDER FILE.slick", call. = FALSE)
  library(Slick)
  saveRDS(make_slick(read_export(paths[1])), paths[2])
}
