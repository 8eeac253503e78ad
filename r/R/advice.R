#' Assess a stock, and find its reference points
#'
#' `mse_assess()` fits the stock's assessment once. `mse_reference_points()` gives FMSY, BMSY, status, the overfishing
#' limit (OFL) and the acceptable biological catch (ABC).
#'
#' @inheritParams mse_study
#' @param ... Options of the command, with `_` for `-`: for an assessment, such as `jitter = 20`, `retrospective = 7`,
#'   `posterior = "mcmc"` or `no_fit = TRUE`; for reference points, such as `percent = 40` or `tier = 4`.
#' @param out The folder for the tables and `report.html`. The default lasts until R ends.
#' @return A list of data frames, one for each table that the command wrote. `summary` has the columns `quantity`,
#'   `value` and `unit`. The attribute `folder` is `out`, and the list prints as the command does.
#' @examplesIf mse_available()
#' \donttest{
#' mse_reference_points("red-king", percent = 40)$summary
#' head(mse_assess("tanner", no_fit = TRUE)$series)
#' }
#' @export
mse_assess <- function(stock, ..., out = tempfile("assess")) {
  call_for_tables("assess", as_place(stock, "stock"), list(...), out)
}

#' @rdname mse_assess
#' @export
mse_reference_points <- function(stock, ..., out = tempfile("reference-points")) {
  call_for_tables("reference-points", as_place(stock, "stock"), list(...), out)
}

#' This year's TAC under each rule
#'
#' Applies each rule of a study to the stock's assessment, as the first year of a run does.
#'
#' @inheritParams mse_run
#' @param study An [mse_study()], or the path of a study file.
#' @param ... Options of the command, with `_` for `-`, such as `stock`, `rules`, `last_tac_kt` or `past = TRUE`.
#' @param out The folder for the tables. The default lasts until R ends.
#' @return A list of the data frames `advice`, `reasons` and `past_advice`, which prints as the command does.
#' @examplesIf mse_available()
#' \donttest{
#' study <- mse_study("advice", "tanner", list(mine = function(x) 0.1 * x$estimates$mmb_kt),
#'                    replicates = 1, years = 1, estimator = "perfect")
#' mse_advise(study)$advice
#' }
#' @export
mse_advise <- function(study, ..., out = tempfile("advise"), programs = NULL) {
  input <- local_input(study, programs)
  call_for_tables("advise", input$study, list(...), out, input)
}

#' Tune a rule to a target
#'
#' Finds the value of a rule's parameter at which a metric meets a target, and confirms it on fresh random numbers. A
#' target that is out of reach, or is not confirmed, is an error.
#'
#' @inheritParams mse_advise
#' @param rule The rule's name.
#' @param parameter One of its `parameters`, or a key like `"limits.max_change"`.
#' @param target A metric and its value, as in `"p_overfished<=0.05"` or `"mean_catch_kt=10"`.
#' @param ... Options of the command, with `_` for `-`, such as `range = c(0.05, 0.4)`, `worst_case = TRUE`,
#'   `replicates`, or `maximise = "mean_catch_kt"` for the most catch with the target as a limit.
#' @return A list with the data frame `tuning` of all trials, and `answer`, the value found, named by its parameter.
#'   It prints as the command does.
#' @examplesIf mse_available()
#' \donttest{
#' share <- mse_rule("mine", function(x, rate) rate * x$estimates$mmb_kt, list(rate = 0.1))
#' study <- mse_study("tuning", "tanner", share, replicates = 10, years = 10, estimator = "shortcut")
#' mse_tune(study, "mine", "rate", "mean_catch_kt=5")$answer
#' }
#' @export
mse_tune <- function(study, rule, parameter, target, ..., out = tempfile("tune"), programs = NULL) {
  input <- local_input(study, programs)
  options <- list(rule = rule, parameter = parameter, target = target, ...)
  result <- call_for_tables("tune", input$study, options, out, input)
  best <- result$tuning[result$tuning$stage == "answer", ]
  answer <- stats::setNames(c(best$value, best[["second_value"]]), c(best$parameter, best[["second_parameter"]]))
  result$answer <- answer[!is.na(answer)]
  result
}

call_for_tables <- function(verb, subject, options, out, input = NULL) {
  out <- as_place(out, "out")
  before <- list.files(out)
  result <- tryCatch(
    call_command(verb, c(subject, as_options(c(options, out = out))), input),
    crabmse_run_error = function(fault) stop(replace(fault, "folder", out))
  )
  files <- setdiff(list.files(out, "\\.csv$"), before)
  structure(lapply(file.path(out, files), read_table), names = table_name(files), class = "mse_tables",
            folder = normalizePath(out, winslash = "/"), printed = result$printed)
}

#' @export
print.mse_tables <- function(x, ...) {
  cat(attr(x, "printed"), "", paste("Elements:", toString(names(x))), sep = "\n")
  invisible(x)
}
