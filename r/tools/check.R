# Builds and checks the package, and lints it. Any error, warning, note or lint fails.
#   Rscript r/tools/check.R [--all]
# --all adds the slower tests, and the examples of the help pages and the manual. The tests use this checkout's
# command, unless CRAB_MSE_HOME names another.

script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))
package <- dirname(dirname(normalizePath(gsub("~+~", " ", script, fixed = TRUE))))
everything <- "--all" %in% commandArgs(trailingOnly = TRUE)
setwd(tempdir())

# The check asks a repository about circular dependencies. An empty one keeps it off the network.
dir.create("repository/src/contrib", recursive = TRUE)
writeLines(character(), "repository/src/contrib/PACKAGES")
writeLines(sprintf("options(repos = c(CRAN = 'file://%s'))", normalizePath("repository")), "profile.R")
Sys.setenv(R_PROFILE_USER = normalizePath("profile.R"), CRAB_MSE_R_TESTS = if (everything) "all" else "quick",
           CRAB_MSE_HOME = Sys.getenv("CRAB_MSE_HOME", dirname(package)))

r_cmd <- function(...) {
  if (system2(file.path(R.home("bin"), "R"), c("CMD", ...)) != 0) quit(status = 1)
}

r_cmd("build", shQuote(package))
tarball <- Sys.glob("crabmse_*.tar.gz")

# lintr looks in the installed package for the functions of other files. It works while the check does.
dir.create("library")
r_cmd("INSTALL", "--no-docs", "--no-byte-compile", "--no-test-load", "--library=library", tarball)
libraries <- paste(c(normalizePath("library"), .libPaths()), collapse = .Platform$path.sep)
linting <- processx::process$new(
  file.path(R.home("bin"), "Rscript"),
  c("-e", "lints <- lintr::lint_dir(pattern = '[.]R(md)?$'); print(lints); quit(status = min(1, length(lints)))"),
  wd = package, stdout = file.path(getwd(), "lints"), stderr = "2>&1",
  env = c("current", R_LIBS = libraries)
)

Sys.setenv("_R_CHECK_TESTS_NLINES_" = 0)
r_cmd("check", "--no-manual", if (everything) "--run-donttest", tarball)
writeLines(grep("^\\[ FAIL", readLines("crabmse.Rcheck/tests/testthat.Rout"), value = TRUE)[1])
if (everything) {
  page <- readLines(file.path(package, "..", "docs", "tasks", "r.md"))
  fences <- grep("^```", page)
  writeLines(c("pdf(NULL)", page[(fences[1] + 1):(fences[2] - 1)]), "manual.R")
  Sys.setenv(R_LIBS = libraries)
  r_cmd("BATCH", "manual.R")
}
linting$wait()
if (linting$get_exit_status() != 0) {
  writeLines(readLines("lints"))
  quit(status = 1)
}
writeLines("lintr: no lints")
quit(status = if ("Status: OK" %in% readLines("crabmse.Rcheck/00check.log")) 0 else 1)
