#' Run a study
#'
#' `mse_run()` runs a study, with a progress bar. An interrupt (Esc or Ctrl-C) stops the command and its rules, and
#' leaves a folder that `mse_resume()` finishes. `mse_validate()` checks a study, or a stock, and runs nothing.
#'
#' If any trajectory fails, the result is an error. [mse_read_run()] still opens its `folder`.
#'
#' @param study An [mse_study()], or the path of a study file. `mse_resume()` needs it only for its rules in R.
#' @param ... Options of the command, with `_` for `-`. For a study these include `replicates`, `years`, `seed`,
#'   `estimator`, `stock`, and `rules` and `scenarios` to keep only those named. For a run they include `threads`, and
#'   `rule_timeout`: the seconds that a rule may take to start and answer, 30 by default.
#' @param out The folder for the results, which must hold none yet. By default it is a new one under `runs`.
#' @param in_process `TRUE` gives the same results sooner, with no Kafka broker. The run then keeps no messages, so it
#'   cannot be audited and [mse_year()] cannot read it.
#' @param programs For types of your own in a study file: a function or a shell command for each, as in
#'   `list(r_ramp = ramp, python_ramp = "python3 ramp.py")`. Nothing can tell if one of these was changed between a run
#'   and its resumption or extension.
#' @inheritParams mse_table
#' @return A run, for [mse_metrics()] and the like. Its element `folder` also holds `report.html`. `mse_validate()`
#'   gives `study`, invisibly.
#' @seealso [crabmse-package] for the classes of errors and warnings.
#' @examplesIf mse_available()
#' \donttest{
#' study <- mse_study("a tenth", "tanner", list(mine = function(x) 0.1 * x$estimates$mmb_kt),
#'                    replicates = 5, years = 10, estimator = "shortcut")
#' mse_validate(study)
#' mse_run(study, out = tempfile(), in_process = TRUE)
#' }
#' @export
mse_run <- function(study, ..., out = NULL, in_process = FALSE, programs = NULL) {
  programs <- kept_programs(programs)
  input <- local_input(study, programs)
  options <- list(..., out = out, in_process = in_process, progress_json = TRUE)
  result <- call_command("run", c(input$study, as_options(options)), input)
  new_run(result$folder, study, programs, options)
}

#' @rdname mse_run
#' @export
mse_resume <- function(run, study = NULL, ..., programs = NULL) {
  programs <- kept_programs(programs)
  input <- local_input(study, programs, with_study = FALSE)
  call_command("resume", c(run_folder(run), as_options(list(..., progress_json = TRUE))), input)
  new_run(run_folder(run), study, programs)
}

#' @rdname mse_run
#' @export
mse_validate <- function(study, ..., programs = NULL) {
  input <- local_input(study, programs)
  inform(without_file(call_command("validate", c(input$study, as_options(list(...))), input)$printed, input$file))
  invisible(study)
}

#' Add rules, scenarios or replicates to a finished run
#'
#' Computes only the trajectories that the run lacks. The results are those of the larger study run whole, in a new
#' folder. A change that would alter an old trajectory is refused.
#'
#' A run that [mse_run()] gave remembers its study, its rules' functions and its options. For a folder, give `study`
#' and those options again. More replicates of built-in rules need neither.
#'
#' @inheritParams mse_run
#' @param add_rules,add_scenarios What to add, in any form that [mse_study()] takes.
#' @param replicates The new number of replicates, old ones included.
#' @param study The study that was run, or a larger one.
#' @return The larger run.
#' @examplesIf mse_available()
#' \donttest{
#' study <- mse_study("growing", "tanner", mse_rule("ABC", "abc"), replicates = 5, years = 10, estimator = "shortcut")
#' run <- mse_run(study, out = tempfile(), in_process = TRUE)
#' mse_extend(run, add_rules = list(mine = function(x) 0.1 * x$estimates$mmb_kt), out = tempfile())
#' }
#' @export
mse_extend <- function(run, add_rules = NULL, add_scenarios = NULL, replicates = NULL, ..., study = NULL, out = NULL,
                       programs = NULL) {
  run <- as_run(run)
  programs <- with_values(run$programs, kept_programs(programs))
  options <- list(..., replicates = replicates, out = out, progress_json = TRUE)
  growth <- list(rules = as_rules(add_rules), scenarios = named_items(add_scenarios))
  rewritten <- !is.null(study) || any(lengths(growth) > 0)
  if (is.null(study)) {
    study <- run$study
    remembered <- with_values(list(replicates = run$settings$replicates), with_chosen(run$options, growth))
  } else {
    remembered <- list()
  }
  study <- grown(study, growth)
  input <- local_input(study, programs, with_study = rewritten)
  given <- if (rewritten) with_values(remembered, options) else options
  result <- call_command("extend", c(run$folder, as_options(c(list(study = input[["study"]]), given))), input)
  new_run(result$folder, study, programs, with_values(remembered, options))
}

with_values <- function(old, new) {
  c(old[setdiff(names(old), names(new)[lengths(new) > 0])], new[lengths(new) > 0])
}

# Where the run kept only some rules or scenarios, the added ones are kept too.
with_chosen <- function(options, growth) {
  for (key in intersect(names(growth), names(options))) {
    options[[key]] <- c(options[[key]], unlist(lapply(growth[[key]], `[[`, "name")))
  }
  options
}

grown <- function(study, growth) {
  if (all(lengths(growth) == 0)) {
    return(study)
  }
  if (is.null(study)) {
    fail("A folder does not hold the study as it was written. Give it as `study`.")
  }
  study <- if (is.list(study)) as_study(study) else mse_read_study(study)
  if (length(growth$scenarios) > 0 && length(study[["scenarios"]]) == 0) {
    study$scenarios <- list(list(name = "base"))
  }
  study$rules <- c(study[["rules"]], growth$rules)
  study$scenarios <- c(study[["scenarios"]], growth$scenarios)
  study
}

# The options that change a study, and that its extension must be given again.
study_options <- c("stock", "rules", "scenarios", "replicates", "years", "seed", "estimator", "recruitment",
                   "gmacs_version", "paths_from")

new_run <- function(folder, study, programs, options = list()) {
  run <- mse_read_run(folder)
  run$study <- if (is.list(study)) as_study(study) else if (!is.null(study)) normalizePath(study, winslash = "/")
  run$programs <- programs
  run$options <- with_values(list(), options[names(options) %in% study_options])
  run
}
