#' A harvest control rule
#'
#' A rule is one of the command's types, or an R function that turns a year's estimates into a total allowable catch
#' (TAC).
#'
#' @section The function:
#' Its first argument is the year, as a list. The rule's `parameters` are its other arguments.
#'
#' | Element | Holds |
#' |---|---|
#' | `x$year` | The year of the TAC |
#' | `x$estimates` | `mmb_kt`, `mmb_average_kt`, `ofl_kt`, `abc_kt`, `b35_kt` and more, with others under `detail` |
#' | `x$last_season` | `tac_kt`, `closed` and `memory` |
#' | `x$requested` | `size_edges_mm`, and what `asks_for` names: `numbers_at_size`, `time_series` or `data` |
#'
#' Print the result of [mse_year()] to see it all. An estimate that managers do not have, such as the OFL when they
#' read only the survey, is `NA`. Those of what `x$estimates$detail$lacks` names, such as females, are stand-ins.
#' A misspelt name after `$` is an error, and not `NULL`.
#'
#' It gives the TAC in thousands of tonnes (kt), or a list with `tac_kt` and any of these:
#'
#' | Element | Holds |
#' |---|---|
#' | `branch`, `cap` | Words for the part of the rule that applied, and for what lowered the TAC |
#' | `reasons` | Named numbers, which [mse_advise()] shows |
#' | `memory` | Text, or a short vector or list, which comes back next year as `x$last_season$memory` |
#'
#' If the TAC is `NA` or negative, the study's `fallback` applies, with a warning. An error fails that trajectory.
#'
#' @section What goes with it:
#' The function runs in other R processes. `mse_rule()` takes a copy of it and of the objects and functions that it
#' uses, as they are at that moment, and notes their packages. So make the rule again after you change one of them.
#' Options and open connections do not go with it. What it prints is dropped, and its warnings are passed on.
#'
#' Each process gets the years of all trajectories mixed together. So to change an outside object, as by `<<-`, is an
#' error: use `memory`. Random numbers are seeded by the replicate and the year alone, and are the same in every rule
#' and scenario, whatever the study's `seed`.
#'
#' The rule's type is a fingerprint of that copy, like `r_1a2b3c4d5e6f`, so [mse_resume()] and [mse_extend()] refuse a
#' function that has changed. It does not cover packages, or files that the function reads.
#'
#' @param name The name shown in the results.
#' @param type A function, or the name of a type such as `"ramp"`, `"abc"` or `"formula"`.
#' @param parameters A named list. [mse_tune()] can search any that is given here. The command reads text that looks
#'   like a number as a number.
#' @param ... Other keys of a rule, such as `asks_for`, `limits`, `federal`, or `vary` for a family of rules.
#' @param objects The names of further objects that the function needs. Those that it names only in a string, as in
#'   `get("limit")`, cannot be found otherwise.
#' @return A list with the rule's keys.
#' @examples
#' mse_rule("state", "ramp", parameters = list(highest_rate = 0.2))
#'
#' slope <- function(ratio) min(1, ratio)
#' ramp <- function(x, rate) rate * x$estimates$mmb_kt * slope(x$estimates$mmb_kt / x$estimates$mmb_average_kt)
#' mse_rule("mine", ramp, parameters = list(rate = 0.15), limits = list(max_change = 0.2))
#' @export
mse_rule <- function(name, type, parameters = NULL, ..., objects = character()) {
  if (!is_text(name) || !(is_text(type) || is.function(type))) {
    fail("A rule needs a name, and then a function or the name of a type.")
  }
  keys <- c(list(name = name, type = type), if (length(parameters) > 0) list(parameters = as.list(parameters)),
            list(...))
  with_function_kept(keys, objects)
}

# The copy rides on the type, and so stays with the rule however its list is changed or joined.
with_function_kept <- function(rule, objects = character()) {
  if (is.list(rule) && is.function(rule[["type"]])) {
    kept <- keep_function(rule$type, objects)
    rule$type <- structure(paste0("r_", fingerprint(kept$call)), kept = kept, class = "mse_rule_type")
  }
  rule
}

#' @export
print.mse_rule_type <- function(x, ...) {
  cat(x, "\n", sep = "")
  print(utils::removeSource(attr(x, "kept")$call))
  invisible(x)
}

kept_function <- function(rule) {
  if (is.list(rule)) attr(rule[["type"]], "kept")
}

# By type: the study's functions, and the functions and commands that the user gave besides.
study_programs <- function(study, programs) {
  programs <- kept_programs(programs)
  for (rule in if (is.list(study)) study$rules) {
    if (!is.null(kept_function(rule))) {
      require_arguments(kept_function(rule)$call, names(rule[["parameters"]]), rule[["name"]])
      programs[[as.character(rule$type)]] <- kept_function(rule)
    }
  }
  programs
}

kept_programs <- function(programs) {
  usable <- function(program) is.function(program) || is_text(program) || inherits(program, "mse_kept_function")
  if (is.function(programs) || !all_named(programs) || !all(vapply(programs, usable, NA))) {
    fail("`programs` must give a function or a command for each type, as in list(my_type = my_function).")
  }
  lapply(programs, function(program) if (is.function(program)) keep_function(program) else program)
}

# R would take a shortened name, or one for the year's own argument, in silence.
require_arguments <- function(call, parameters, rule) {
  arguments <- names(formals(call))
  unknown <- if ("..." %in% arguments) intersect(parameters, arguments[1]) else setdiff(parameters, arguments[-1])
  if (length(unknown) > 0) {
    fail("The function of rule '", rule, "' has no argument ", quoted(unknown), " after the year. Add it, or `...`.")
  }
}
