# The options and variables with which the command starts each program. Functions are saved in `folder`.
rule_programs <- function(programs, folder, windows = on_windows()) {
  commands <- vapply(seq_along(programs), function(number) {
    if (is.character(programs[[number]])) {
      return(programs[[number]])
    }
    saveRDS(programs[[number]], file.path(folder, paste0("rule-", number, ".rds")), compress = FALSE)
    host_command(number, windows)
  }, "")
  list(
    folder = folder,
    arguments = sprintf("--rule-program=%s=%s", names(programs), commands),
    # Paths travel in variables, which no shell has to unquote. R_TESTS is set by R CMD check, for its own R alone.
    variables = c(CRABMSE_RULES = folder, CRABMSE_RSCRIPT = file.path(R.home("bin"), "Rscript"), TMPDIR = folder,
                  R_LIBS = paste(.libPaths(), collapse = .Platform$path.sep), R_TESTS = "")
  )
}

# Where there is a shell to do it, answers get a channel of their own, which not even system() or C code can write to.
host_command <- function(number, windows) {
  form <- if (windows) {
    "\"%%CRABMSE_RSCRIPT%%\" --vanilla -e \"crabmse:::serve_rule(%d,FALSE)\""
  } else {
    "exec \"$CRABMSE_RSCRIPT\" --vanilla -e 'crabmse:::serve_rule(%d,TRUE)' 3>&1 1>&2"
  }
  sprintf(form, number)
}

# Answers the command's lines until there are none. It is the whole life of a process.
serve_rule <- function(number, own_channel) {
  folder <- Sys.getenv("CRABMSE_RULES")
  questions <- file("stdin", "r")
  answers <- if (own_channel) file("/dev/fd/3", "w", raw = TRUE) else stdout()
  rule <- aside(restore_function(readRDS(file.path(folder, paste0("rule-", number, ".rds")))))
  warned <- new.env()
  while (length(line <- readLines(questions, n = 1)) > 0) {
    year <- parse_year(line)
    answer <- withCallingHandlers(
      tryCatch(aside(answer_line(ask(rule, year))), error = function(fault) give_up(fault, year, folder)),
      warning = function(raised) note_warning(raised, year, warned, folder)
    )
    writeLines(answer, answers, useBytes = TRUE)
    flush(answers)
  }
}

aside <- function(code) {
  sink(stderr())
  on.exit(while (sink.number() > 0) sink())
  code
}

restore_function <- function(kept) {
  suppressPackageStartupMessages({
    lapply(kept$load, loadNamespace)
    lapply(kept$attach, library, character.only = TRUE, warn.conflicts = FALSE)
  })
  # Code in packages looks for the user's methods there. This process has no user whose workspace that could harm.
  list2env(as.list(kept$globals, all.names = TRUE), parent.env(kept$globals))
  kept$call
}

answer_line <- function(answer) {
  number <- function(value) if (is.finite(value)) sprintf("%.17g", as.numeric(value)) else "null"
  text <- function(value) jsonlite::toJSON(jsonlite::unbox(as_utf8(as.vector(value))))
  answer$memory <- memory_text(answer$memory)
  reasons <- sprintf("{\"text\":%s,\"value\":%s}", vapply(names(answer$reasons), text, ""),
                     vapply(answer$reasons, number, ""))
  words <- answer[intersect(c("branch", "cap", "memory"), names(answer))]
  fields <- c(tac_kt = number(answer$tac_kt), vapply(words, text, ""),
              reasons = paste0("[", paste(reasons, collapse = ","), "]"))
  paste0("{", paste0("\"", names(fields), "\":", fields, collapse = ","), "}")
}

# The command quotes the last lines of standard error, and fails the trajectory.
give_up <- function(fault, year, folder) {
  saveRDS(year, file.path(folder, paste0("failed-", Sys.getpid(), ".rds")))
  place <- conditionCall(fault)
  message("Error", if (!is.null(place)) paste0(" in ", substr(deparse1(place), 1, 80)), ": ", conditionMessage(fault),
          if (grepl("locked", conditionMessage(fault))) ". To remember something, give it as `memory`.")
  quit(status = 1)
}

most_warnings <- 5

note_warning <- function(raised, year, warned, folder) {
  text <- paste0("Rule '", year$rule$name, "': ", gsub("\\s+", " ", conditionMessage(raised)))
  if (!text %in% warned$all && length(warned$all) < most_warnings) {
    warned$all <- c(warned$all, text)
    writeLines(as_utf8(warned$all), file.path(folder, paste0("warnings-", Sys.getpid(), ".txt")), useBytes = TRUE)
  }
  tryInvokeRestart("muffleWarning")
}

pass_on_rule_warnings <- function(folder) {
  texts <- lapply(list.files(as.character(folder), "^warnings-", full.names = TRUE), readLines, encoding = "UTF-8")
  for (text in utils::head(unique(unlist(texts)), most_warnings)) {
    warn(text, class = "crabmse_rule_warning")
  }
}

# The first by trajectory, as in the command's message.
failed_year <- function(folder) {
  years <- lapply(list.files(as.character(folder), "^failed-", full.names = TRUE), readRDS)
  if (length(years) > 0) years[[which.min(vapply(years, function(year) year$trajectory$number, 0))]]
}
