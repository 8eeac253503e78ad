skip_without_command <- function() {
  testthat::skip_if(!mse_available() && Sys.getenv("CI") != "true", "needs the crab-mse command")
}

# Each start of Java takes seconds, so the tests that add least are run only on request.
skip_unless_all <- function() {
  skip_without_command()
  testthat::skip_if(Sys.getenv("CRAB_MSE_R_TESTS") != "all", "runs with CRAB_MSE_R_TESTS=all")
}

# Runs code as a user's script does, in the global environment, and clears that when the test ends.
in_workspace <- function(code, frame = parent.frame()) {
  before <- ls(globalenv())
  withr::defer(rm(list = intersect(made, ls(globalenv())), envir = globalenv()), envir = frame)
  value <- eval(substitute(code), globalenv())
  made <- setdiff(ls(globalenv()), before)
  value
}

question <- function(year = 2030, replicate = 1, last_season = "{\"closed\":false}", parameters = "{}") {
  paste0("{\"trajectory\":{\"number\":0,\"replicate\":", replicate, "},\"year\":", year,
         ",\"rule\":{\"name\":\"mine\",\"type\":\"t\",\"parameters\":", parameters, "},\"last_season\":", last_season,
         ",\"estimates\":{\"mmb_kt\":20.0,\"ofl_kt\":-1.0,\"detail\":{\"msst_kt\":-1.0}}}")
}

# Asks a rule as the command does, in a process of its own.
serve <- function(rule, lines = question(), own_channel = TRUE) {
  testthat::skip_on_os("windows")
  folder <- withr::local_tempdir()
  input <- crabmse:::rule_programs(list(t = crabmse:::kept_function(rule)), folder, windows = FALSE)
  command <- sub("^--rule-program=t=", "", input$arguments)
  writeLines(lines, file.path(folder, "questions"))
  if (!own_channel) {
    command <- sub("TRUE\\)'.*", "FALSE)'", command)
  }
  # The command gives a program a pipe, where processx gives a socket.
  ran <- processx::run("sh", c("-c", paste(command, "| cat")),
                       stdin = file.path(folder, "questions"), env = c("current", input$variables),
                       error_on_status = FALSE, encoding = "UTF-8")
  list(answers = lapply(strsplit(ran$stdout, "\n")[[1]], jsonlite::parse_json), errors = ran$stderr,
       year = crabmse:::failed_year(folder))
}

# Stands in for the command with these lines of shell.
local_fake_command <- function(..., frame = parent.frame()) {
  testthat::skip_on_os("windows")
  file <- file.path(withr::local_tempdir(.local_envir = frame), "crab-mse")
  writeLines(c("#!/bin/sh", ...), file)
  Sys.chmod(file, "755")
  withr::local_options(crabmse.home = file, .local_envir = frame)
}

quietly <- function(code) {
  withr::local_options(cli.progress_show_after = Inf)
  suppressMessages(code, classes = "crabmse_message")
}

# Of the processes that began since the marker was made, and their descendants, wherever they went.
still_running <- function(marker) {
  Filter(function(process) tryCatch(ps::ps_status(process) != "zombie", error = function(gone) FALSE),
         ps::ps_find_tree(marker))
}
