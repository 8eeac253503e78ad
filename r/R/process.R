# The command takes up to 30 s to wind down a broker.
stop_patience_ms <- 35000

# Runs the command to its end, and passes on its notes and warnings. Gives what it `printed` and the run's `folder`.
call_command <- function(verb, arguments, input = NULL) {
  words <- command_words(mse_command())
  printed <- withr::local_tempfile()
  process <- processx::process$new(
    words[1], c(words[-1], verb, "--stop-at-end-of-input", input$arguments, arguments),
    stdin = "|", stdout = printed, stderr = "|", env = c("current", input$variables),
    encoding = "UTF-8", cleanup_tree = TRUE, windows_hide_window = TRUE
  )
  heard <- new.env()
  on.exit(stop_process(process, heard), add = TRUE, after = FALSE)
  follow(process, verb, heard, input$file)
  process$wait()
  result <- list(printed = readLines(printed, encoding = "UTF-8", warn = FALSE), folder = heard$progress$folder)
  pass_on_rule_warnings(input$folder)
  status <- process$get_exit_status()
  if (status != 0) {
    fail(error_text(heard, status), class = if (status == 2) "crabmse_input_error" else "crabmse_run_error",
         fields = c(result, list(status = status, year = failed_year(input$folder))))
  }
  result
}

follow <- function(process, verb, heard, study_file) {
  name <- paste("crab-mse", verb)
  spinner <- cli::cli_progress_bar(name, format = "{cli::pb_spin} {cli::pb_name}{cli::pb_elapsed}")
  bar <- NULL
  while (process$is_incomplete_error()) {
    process$poll_io(200)
    lines <- without_file(process$read_error_lines(), study_file)
    # A note goes on in its indented lines.
    for (report in split(lines, cumsum(!startsWith(lines, " ")))) {
      hear(paste(report, collapse = "\n"), heard)
    }
    if (!is.null(heard$progress)) {
      # A bar that is full ends, and the command has yet to write its results.
      bar <- if (is.null(bar)) cli::cli_progress_bar(name, total = heard$progress$years_in_all + 1) else bar
      cli::cli_progress_update(id = bar, set = heard$progress$years_done)
    } else if (cli::is_dynamic_tty()) {
      cli::cli_progress_update(id = spinner)
    }
  }
}

hear <- function(text, heard) {
  if (startsWith(text, "{\"progress\":")) {
    heard$progress <- jsonlite::parse_json(text)
  } else if (startsWith(text, "crab-mse: ") || !is.null(heard$error)) {
    heard$error <- c(heard$error, sub("^crab-mse: ", "", text))
  } else if (startsWith(text, "Warning: ")) {
    warn(sub("^Warning: ", "", text))
  } else {
    heard$last <- utils::tail(c(heard$last, text), 5)
    inform(text)
  }
}

# The user has never seen the file that a list was written to. The key in brackets says where the fault is.
without_file <- function(lines, file) {
  if (is.null(file)) {
    return(lines)
  }
  for (spelling in c(file, chartr("/", "\\", file))) {
    lines <- gsub(spelling, "the study", lines, fixed = TRUE)
  }
  gsub("the study, line [0-9]+", "the study", lines)
}

error_text <- function(heard, status) {
  text <- paste(if (is.null(heard$error)) c(paste0("crab-mse ended with status ", status, "."), heard$last)
                else heard$error, collapse = "\n")
  hints <- c(
    "Unknown option.*--stop-at-end-of-input" = "This crab-mse is older than the R package. Install a later one.",
    "type (is )?['\"]r_[0-9a-f]{12}" = paste(
      "The type of a rule in R is a fingerprint of its function and the objects that it uses.",
      "Give the `study` with that rule as it was in the run: see ?mse_rule."
    )
  )
  paste(c(text, hints[vapply(names(hints), grepl, NA, x = text)]), collapse = "\n")
}

# The command stops at the end of its input, on any system and also if R is killed. A second interrupt does not wait.
stop_process <- function(process, heard) {
  on.exit(process$kill_tree())
  running <- process$is_alive()
  close(process$get_input_connection())
  if (running) {
    process$wait(stop_patience_ms)
    if (!is.null(heard$progress)) {
      inform("The run was stopped. To go on with it, use mse_resume() on ", heard$progress$folder)
    }
  }
}

# list(last_tac_kt = 2, past = TRUE, rules = c("a", "b")) is --last-tac-kt=2 --past --rules=a,b
as_options <- function(options) {
  if (!all_named(options)) {
    fail("Give each further argument a name, as in replicates = 100.")
  }
  options <- Filter(function(value) length(value) > 0 && !isFALSE(value), options)
  words <- Map(function(name, value) {
    flag <- paste0("--", chartr("_", "-", name))
    if (isTRUE(value)) flag else paste0(flag, "=", paste(as_text(expand_home(value), name), collapse = ","))
  }, names(options), options)
  as.character(unlist(words))
}

expand_home <- function(value) {
  if (is_text(value) && grepl("^~[/\\\\]", value)) path.expand(value) else value
}

# A bundled name or a path, as an argument that cannot be taken for an option.
as_place <- function(value, what) {
  if (!is_text(value)) {
    fail("`", what, "` must be one name or path.")
  }
  sub("^-", "./-", expand_home(value))
}
